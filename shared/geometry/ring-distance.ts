import { distance, nearestOnSegment } from './measure.ts';
import { sidesOf, type Point, type Ring } from './shapes.ts';

/** Metres to the nearest side, from inside or outside. */
export const distanceToRing = (ring: Ring, point: Point): number =>
  sidesOf(ring).reduce(
    (least, [a, b]) => Math.min(least, distance(point, nearestOnSegment(point, a, b))),
    Infinity,
  );
