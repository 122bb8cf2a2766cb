import type { Bounds, Point, Polygon, Ring } from './shapes.ts';

/** `Math.hypot` may round differently between V8 versions; a square root may not. */
export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export const distance = (a: Point, b: Point): number => length(b[0] - a[0], b[1] - a[1]);

/** Positive if `point` is on the left of the line from `a` to `b`. */
export const side = (a: Point, b: Point, point: Point): number =>
  (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);

/** Positive for an anticlockwise ring. Measured from its first point, so huge coordinates lose nothing. */
export function signedArea(ring: Ring): number {
  if (ring.length < 3) return 0;
  const [x0, y0] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x0) * (ring[i][1] - y0) - (ring[i][0] - x0) * (ring[i - 1][1] - y0);
  }
  return twice / 2;
}

/** Square metres, holes subtracted. */
export const polygonArea = ({ outline, holes }: Polygon): number =>
  holes.reduce((area, hole) => area - Math.abs(signedArea(hole)), Math.abs(signedArea(outline)));

/** The sum of the areas; overlaps count twice. */
export const totalArea = (polygons: readonly Polygon[]): number =>
  polygons.reduce((area, polygon) => area + polygonArea(polygon), 0);

export function boundsOf(points: Iterable<Point>): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    if (x < bounds[0]) bounds[0] = x;
    if (y < bounds[1]) bounds[1] = y;
    if (x > bounds[2]) bounds[2] = x;
    if (y > bounds[3]) bounds[3] = y;
  }
  return bounds;
}

export const boundsOfPolygons = (polygons: readonly Polygon[]): Bounds =>
  boundsOf(polygons.length === 1 ? polygons[0].outline : polygons.flatMap(({ outline }) => outline));

export const centreOf = ([minX, minY, maxX, maxY]: Bounds): Point => [(minX + maxX) / 2, (minY + maxY) / 2];

/** By the even-odd rule. A point on the outline may fall either way. */
export function ringContains(ring: Ring, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[j];
    const b = ring[i];
    if (a[1] > y !== b[1] > y && x - a[0] < ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

export const polygonContains = ({ outline, holes }: Polygon, x: number, y: number): boolean =>
  ringContains(outline, x, y) && !holes.some((hole) => ringContains(hole, x, y));

/** The point of the segment from `a` to `b` that lies nearest to `point`. */
export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(1, Math.max(0, along));
  return [a[0] + share * dx, a[1] + share * dy];
}
