// Plane arithmetic from + − × ÷ and square roots alone, which round alike on every machine.
import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import { rectangle, toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';

export const step = (from: Point, direction: Point, metres: number): Point => [
  from[0] + direction[0] * metres,
  from[1] + direction[1] * metres,
];

export const between = (a: Point, b: Point, share: number): Point =>
  step(a, [b[0] - a[0], b[1] - a[1]], share);

/** The unit vector from `a` to `b`. */
export function towards(a: Point, b: Point): Point {
  const metres = distance(a, b);
  return [(b[0] - a[0]) / metres, (b[1] - a[1]) / metres];
}

export const leftOf = ([x, y]: Point): Point => [-y, x];

export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];

/** The unit vector at `degrees` anticlockwise from east, by the power series. Good within ± 720°. */
export function heading(degrees: number): Point {
  const radians = (degrees * Math.PI) / 180;
  let term: Point = [1, 0];
  let sum = term;
  for (let power = 1; power <= 60; power++) {
    term = step([0, 0], leftOf(term), radians / power);
    sum = step(sum, term, 1);
  }
  return sum;
}

/** Local coordinates: x along an axis, y to its left. Results are on the site, and rounded. */
export interface Frame {
  at(x: number, y: number): Point;
  box(minX: number, minY: number, maxX: number, maxY: number): Ring;
}

export function frameAt(origin: Point, axis: Point): Frame {
  const at = (x: number, y: number): Point => toMillimetres(step(step(origin, axis, x), leftOf(axis), y));
  return { at, box: (...bounds) => rectangle(...bounds).map(([x, y]) => at(x, y)) };
}

const OCTAGON = Array.from({ length: 8 }, (_, i) => heading(22.5 + 45 * i));

export const octagon = (centre: Point, radius: number): Ring =>
  OCTAGON.map((direction) => toMillimetres(step(centre, direction, radius)));

/** A point on a line or ring, on the side that starts at vertex `side`. */
export interface Station {
  side: number;
  point: Point;
}

export function nearestStation(line: readonly Point[], to: Point): Station {
  let best: Station = { side: 0, point: line[0] };
  let least = Infinity;
  for (let side = 0; side + 1 < line.length; side++) {
    const point = nearestOnSegment(to, line[side], line[side + 1]);
    const gap = distance(point, to);
    if (gap >= least) continue;
    best = { side, point };
    least = gap;
  }
  return best;
}

/** The stretch of a ring from one station forwards to another, which is less than a whole lap away. */
export function stretch(ring: Ring, from: Station, to: Station): Point[] {
  const passed =
    from.side <= to.side
      ? ring.slice(from.side + 1, to.side + 1)
      : ring.slice(from.side + 1).concat(ring.slice(0, to.side + 1));
  return [from.point, ...passed, to.point];
}
