import { indexBoxes, type BoxSearch } from '../../geometry/box-index.ts';
import type { Point } from '../../geometry/shapes.ts';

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
