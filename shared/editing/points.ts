import { distance } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';

/** Metres. Points closer than this are one, as the site's geometry is exact to a millimetre. */
export const GRAIN = 0.001;

/** Rounds to micrometres, so that sums leave no binary dust in a saved project. */
export const tidy = ([x, y]: Point): Point => [Math.round(x * 1e6) / 1e6 + 0, Math.round(y * 1e6) / 1e6 + 0];

export const shifted = (point: Point, by: Point): Point => tidy([point[0] + by[0], point[1] + by[1]]);

export const offsetTo = (from: Point, to: Point): Point => [to[0] - from[0], to[1] - from[1]];

export const midpoint = (a: Point, b: Point): Point => tidy([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);

export const coincide = (a: Point, b: Point): boolean => distance(a, b) < GRAIN;

/** A line through `origin`, against which points are measured: along it, and to its left. */
export interface Axis {
  origin: Point;
  /** A unit vector. */
  along: Point;
}

/** Points east if the two are the same. */
export function axisThrough(origin: Point, toward: Point): Axis {
  const [x, y] = offsetTo(origin, toward);
  const span = distance(origin, toward);
  return { origin, along: span > 0 ? [x / span, y / span] : [1, 0] };
}

export const axisAt = (origin: Point, radians: number): Axis => ({
  origin,
  along: [Math.cos(radians), Math.sin(radians)],
});

export function toAxis({ origin, along: [cos, sin] }: Axis, point: Point): Point {
  const [x, y] = offsetTo(origin, point);
  return [x * cos + y * sin, y * cos - x * sin];
}

export const fromAxis = ({ origin, along: [cos, sin] }: Axis, [ahead, left]: Point): Point =>
  shifted(origin, [ahead * cos - left * sin, ahead * sin + left * cos]);

/** The item for which `measure` is least, if that is within `limit`. Of equals, the first. */
export function least<T>(items: Iterable<T>, measure: (item: T) => number, limit = Infinity): T | null {
  let best: T | null = null;
  let lowest = Infinity;
  for (const item of items) {
    const value = measure(item);
    if (value < lowest && value <= limit) [best, lowest] = [item, value];
  }
  return best;
}
