import { indexBoxes, type BoxSearch } from '../../geometry/box-index.ts';
import type { Point } from '../../geometry/shapes.ts';
import { NOWHERE } from './mesh.ts';

/** The mesh is built in whole millimetres, where every test of sides is exact. */
export const MM = 1000;

/** A straight piece that the mesh's edges must follow. */
export interface Segment {
  a: Point;
  b: Point;
  /** The outline or line that it belongs to. */
  owner: number;
}

export const indexSegments = (segments: readonly Segment[]): BoxSearch =>
  indexBoxes(segments.length, (i) => {
    const { a, b } = segments[i];
    return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])];
  });

const hashOf = ({ a, b }: Segment): number =>
  (Math.imul(a[0], 0x9e3779b1) + Math.imul(a[1], 0x85ebca6b) + Math.imul(b[0], 0xc2b2ae35) + b[1]) >> 2;

const isSame = (one: Segment, { a, b, owner }: Segment): boolean =>
  one.owner === owner && one.a[0] === a[0] && one.a[1] === a[1] && one.b[0] === b[0] && one.b[1] === b[1];

export interface Change {
  /** Per earlier segment: its new number, or `NOWHERE` if it is gone. */
  heirs: Int32Array;
  /** Their owners are their own new numbers. */
  added: Segment[];
  gone: Segment[];
}

export function compareSegments(before: Segment[], after: Segment[]): Change {
  const heirs = new Int32Array(before.length).fill(NOWHERE);
  const lastWith = new Map<number, number>();
  const previous = before.map((segment, i) => {
    const last = lastWith.get(hashOf(segment)) ?? NOWHERE;
    lastWith.set(hashOf(segment), i);
    return last;
  });
  const added: Segment[] = [];
  after.forEach((segment, i) => {
    let old = lastWith.get(hashOf(segment)) ?? NOWHERE;
    while (old !== NOWHERE && (heirs[old] !== NOWHERE || !isSame(before[old], segment))) old = previous[old];
    if (old === NOWHERE) added.push({ ...segment, owner: i });
    else heirs[old] = i;
  });
  return { heirs, added, gone: before.filter((_, old) => heirs[old] === NOWHERE) };
}
