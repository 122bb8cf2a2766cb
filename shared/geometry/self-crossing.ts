import { distance, nearestOnSegment, signedArea, totalArea } from './measure.ts';
import { union } from './regions.ts';
import { sidesOf, solid, withoutRepeats, type Point, type Ring } from './shapes.ts';

/** Metres. Rounding to millimetres can make sides that only touch overlap by less than this. */
const SLACK = 0.002;

type Side = [west: Point, east: Point, index: number];

/** How far `point` lies to the left of the line from `a` through `b`. */
const leftOf = (a: Point, b: Point, point: Point): number => (2 * signedArea([a, b, point])) / distance(a, b);

const straddles = (one: number, other: number): boolean =>
  Math.min(one, other) < -SLACK && Math.max(one, other) > SLACK;

function crossingOf([a, b]: Side, [c, d]: Side): Point | null {
  const [fromC, fromD] = [leftOf(a, b, c), leftOf(a, b, d)];
  if (!straddles(fromC, fromD) || !straddles(leftOf(c, d, a), leftOf(c, d, b))) return null;
  const share = fromC / (fromC - fromD);
  return [c[0] + share * (d[0] - c[0]), c[1] + share * (d[1] - c[1])];
}

const endTouching = ([a, b]: Side, [c, d]: Side): Point | undefined =>
  [c, d].find((end) => distance(end, nearestOnSegment(end, a, b)) <= SLACK);

/** A loop that is wound the other way, or twice, makes the signed area differ from the ground covered. */
function hasLoop(ring: Ring): boolean {
  const perimeter = sidesOf(ring).reduce((sum, [a, b]) => sum + distance(a, b), 0);
  return Math.abs(totalArea(union([solid(ring)])) - Math.abs(signedArea(ring))) > SLACK * perimeter;
}

/** A place where the ring crosses itself, or null. Touching itself does not count. */
export function selfCrossing(ring: Ring): Point | null {
  const sides = sidesOf(withoutRepeats(ring))
    .map(([a, b], index): Side => (a[0] <= b[0] ? [a, b, index] : [b, a, index]))
    .toSorted(([a], [b]) => a[0] - b[0]);
  let touch: Point | undefined;
  // Swept from west to east, each side meets only those that start before it ends.
  for (let i = 0; i < sides.length; i++) {
    const [a, b, index] = sides[i];
    const [south, north] = a[1] <= b[1] ? [a[1], b[1]] : [b[1], a[1]];
    for (let j = i + 1; j < sides.length && sides[j][0][0] <= b[0]; j++) {
      const [c, d, other] = sides[j];
      const apart = Math.abs(index - other);
      if (apart === 1 || apart === sides.length - 1) continue;
      if (Math.max(c[1], d[1]) < south || Math.min(c[1], d[1]) > north) continue;
      const crossing = crossingOf(sides[i], sides[j]);
      if (crossing) return crossing;
      touch ??= endTouching(sides[i], sides[j]) ?? endTouching(sides[j], sides[i]);
    }
  }
  // Sides that meet at a corner may still pass through each other there.
  return touch && hasLoop(ring) ? touch : null;
}
