import { footprintOf } from '../city/footprint.ts';
import { totalArea } from '../geometry/measure.ts';
import { intersect, subtract } from '../geometry/regions.ts';
import { solid, type Polygon, type Ring } from '../geometry/shapes.ts';
import type { Figure } from './figure.ts';

function groundOf({ kind, item }: Figure): Polygon[] {
  if (kind === 'building') return footprintOf(item);
  return kind === 'obstacle' || kind === 'water' ? [item] : [];
}

/** Square metres of a building, an obstacle or water that the ring covers. */
export const areaCovered = (figure: Figure, ring: Ring): number =>
  totalArea(intersect(groundOf(figure), [solid(ring)]));

/** Takes the ring out of the figure: a courtyard if it lies inside, or else a notch. A string says why not. */
export function cutOut(figure: Figure, ring: Ring): Figure | string {
  const { kind, item } = figure;
  const without = (polygons: Polygon[]): Polygon[] => subtract(polygons, [solid(ring)]);
  const [first, ...others] = without(groundOf(figure));
  if (!first) return 'That would leave nothing of it. Delete it instead.';
  if (kind === 'building') {
    const parts = item.parts.flatMap((part) => without([part]).map((piece) => ({ ...part, ...piece })));
    const moreOutlines = others.map((piece) => ({ ...piece }));
    return { kind, item: { ...item, ...first, moreOutlines, parts } };
  }
  if (others.length > 0) return 'Only a building can be in several pieces.';
  return kind === 'obstacle' || kind === 'water' ? { kind, item: { ...item, ...first } } : figure;
}
