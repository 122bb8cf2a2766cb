import type { Segment } from '../geometry/lines.ts';
import type { Point } from '../geometry/shapes.ts';
import type { Placement } from './raster.ts';

/** From stored coordinates to columns and rows. Pixel 0 runs from 0 to 1. */
export const toPixels = ({ origin, cell }: Placement, [x, y]: Point): Point => [
  (x - origin[0]) / cell,
  (y - origin[1]) / cell,
];

/**
 * Where sides cross the lines y = 0.5, 1.5, … below `lines`: each line's x, in order.
 * A corner on a line counts for one of its sides only, so a closed ring crosses an even number of times.
 */
export function crossingsOf(sides: Iterable<Segment>, lines: number): number[][] {
  const crossings = Array.from({ length: lines }, (): number[] => []);
  for (const [[ax, ay], [bx, by]] of sides) {
    const end = Math.min(lines, Math.ceil(Math.max(ay, by) - 0.5));
    for (let line = Math.max(0, Math.ceil(Math.min(ay, by) - 0.5)); line < end; line++) {
      crossings[line].push(ax + ((line + 0.5 - ay) * (bx - ax)) / (by - ay));
    }
  }
  for (const line of crossings) line.sort((a, b) => a - b);
  return crossings;
}

/** The first pixel whose centre lies at or beyond `x`. */
export const firstBeyond = (x: number): number => Math.ceil(x - 0.5);
