import { convexHull } from '../../geometry/convex-hull.ts';
import type { Segment } from '../../geometry/lines.ts';
import { boundsOf, distance } from '../../geometry/measure.ts';
import { sidesOf, toMillimetres, type Point, type Ring } from '../../geometry/shapes.ts';

/** The middle line of a shape's box, along its longest side. */
export function axisOf(ring: Ring): Segment {
  const [a, b] = sidesOf(convexHull(ring)).reduce((best, side) =>
    distance(...side) > distance(...best) ? side : best,
  );
  const [cos, sin] = [(b[0] - a[0]) / distance(a, b), (b[1] - a[1]) / distance(a, b)];
  const [from, left, to, right] = boundsOf(
    ring.map(([x, y]): Point => [(x - a[0]) * cos + (y - a[1]) * sin, (y - a[1]) * cos - (x - a[0]) * sin]),
  );
  const aside = (left + right) / 2;
  const at = (run: number): Point =>
    toMillimetres([a[0] + run * cos - aside * sin, a[1] + run * sin + aside * cos]);
  return [at(from), at(to)];
}
