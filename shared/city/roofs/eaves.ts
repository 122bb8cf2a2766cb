import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import { sidesOf } from '../../geometry/shapes.ts';
import { tidied } from './outline.ts';
import type { Corner } from './skeleton/front.ts';
import { insideOut, ringOf, sweep } from './skeleton/sweep.ts';

/** Eaves are mitred, so their corners stand out further than their sides: at most this many times. */
export const LONGEST_MITRE = 1.6;

/** The outline with its moving sides `overhang` metres further out, or null if that goes wrong. */
export function eavesOf(walls: Corner[][], overhang: number): Corner[][] | null {
  if (overhang <= 0) return walls;
  const stages = sweep(insideOut(walls), [overhang]);
  if (!stages) return null;
  const eaves = tidied(insideOut(stages[0].outline));
  const sides = walls.map(ringOf).flatMap(sidesOf);
  const isNear = ({ x, y }: Corner): boolean =>
    sides.some(([a, b]) => distance([x, y], nearestOnSegment([x, y], a, b)) <= LONGEST_MITRE * overhang);
  return eaves.flat().every(isNear) ? eaves : null;
}
