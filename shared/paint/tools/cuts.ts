import type { Segment } from '../../geometry/lines.ts';
import type { Point } from '../../geometry/shapes.ts';
import { crossingsOf, firstBeyond, toPixels } from '../scan.ts';
import type { Canvas } from './stroke.ts';

/** Row by row, the columns that a barrier parts from their neighbour to the west, and to the south. */
export interface Cuts {
  west: number[][];
  south: number[][];
}

/** Pixels. It keeps barriers off the pixels' centres, where rows and columns could disagree on the side. */
const NUDGE = [0.000_618_034, 0.000_314_159];

/** Which steps between the centres of neighbouring pixels cross a barrier, however thin it is. */
export function cutsOf(canvas: Canvas, barriers: readonly Segment[]): Cuts {
  const { width, height } = canvas.raster;
  const placed = (point: Point): Point => {
    const [x, y] = toPixels(canvas, point);
    return [x + NUDGE[0], y + NUDGE[1]];
  };
  const sides = barriers.map(([a, b]): Segment => [placed(a), placed(b)]);
  const turned = sides.map(([a, b]): Segment => [
    [a[1], a[0]],
    [b[1], b[0]],
  ]);
  const south = Array.from({ length: height }, (): number[] => []);
  crossingsOf(turned, width).forEach((ys, column) => ys.forEach((y) => south[firstBeyond(y)]?.push(column)));
  return { west: crossingsOf(sides, height).map((xs) => xs.map(firstBeyond)), south };
}
