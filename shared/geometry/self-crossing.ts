import { distance, signedArea } from './measure.ts';
import { sidesOf, withoutRepeats, type Point, type Ring } from './shapes.ts';

/** Metres. Rounding to millimetres can make sides that only touch overlap by less than this. */
const SLACK = 0.002;

/** How far `point` lies to the left of the line from `a` through `b`. */
const leftOf = (a: Point, b: Point, point: Point): number => (2 * signedArea([a, b, point])) / distance(a, b);

const straddles = (one: number, other: number): boolean =>
  Math.min(one, other) < -SLACK && Math.max(one, other) > SLACK;

/** A place where two sides of the ring cross, or null. Sides that only touch do not count. */
export function selfCrossing(ring: Ring): Point | null {
  const sides = sidesOf(withoutRepeats(ring))
    .map(([a, b]) => (a[0] <= b[0] ? [a, b] : [b, a]))
    .toSorted(([a], [b]) => a[0] - b[0]);
  // Swept from west to east, each side meets only those that start before it ends.
  for (let i = 0; i < sides.length; i++) {
    const [a, b] = sides[i];
    const [south, north] = a[1] <= b[1] ? [a[1], b[1]] : [b[1], a[1]];
    for (let j = i + 1; j < sides.length && sides[j][0][0] <= b[0]; j++) {
      const [c, d] = sides[j];
      if (Math.max(c[1], d[1]) < south || Math.min(c[1], d[1]) > north) continue;
      const [fromC, fromD] = [leftOf(a, b, c), leftOf(a, b, d)];
      if (!straddles(fromC, fromD) || !straddles(leftOf(c, d, a), leftOf(c, d, b))) continue;
      const share = fromC / (fromC - fromD);
      return [c[0] + share * (d[0] - c[0]), c[1] + share * (d[1] - c[1])];
    }
  }
  return null;
}
