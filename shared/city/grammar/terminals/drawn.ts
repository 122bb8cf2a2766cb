// The faces and boxes that a rule file draws for itself.
import { boundsOf } from '../../../geometry/measure.ts';
import type { Point } from '../../../geometry/shapes.ts';
import type { Vector } from '../../../geometry/vectors.ts';
import { projected, type Facet } from './assemble.ts';

export type Span = [from: number, to: number];

/** Each side's corners, anticlockwise from outside. A corner's digits choose the ends of across, out and up. */
const SIDES = new Map([
  ['front', '010 110 111 011'],
  ['back', '100 000 001 101'],
  ['left', '000 010 011 001'],
  ['right', '110 100 101 111'],
  ['top', '011 111 101 001'],
  ['bottom', '000 100 110 010'],
]);

export const BOX_SIDES = [...SIDES.keys()];

export const boxFaces = (across: Span, up: Span, out: Span, sides: string[]): Vector[][] =>
  [...SIDES]
    .filter(([side]) => sides.includes(side))
    .map(([, corners]) =>
      corners
        .split(' ')
        .map((digits): Vector => [across[Number(digits[0])], -out[Number(digits[1])], up[Number(digits[2])]]),
    );

/** A convex face as a fan, with one copy of the texture stretched over it. */
export function facetsOf(corners: Vector[], slot: Facet['slot']): Facet[] {
  const flat = projected(corners);
  const [left, top, right, bottom] = boundsOf(flat);
  const uvs = flat.map(([u, v]): Point => [
    (u - left) / (right - left || 1),
    (v - top) / (bottom - top || 1),
  ]);
  return corners.slice(2).map((_, i) => ({
    corners: [0, i + 1, i + 2].map((corner) => corners[corner]),
    uvs: [0, i + 1, i + 2].map((corner) => uvs[corner]),
    slot,
  }));
}
