import type { Segment } from '../geometry/lines.ts';
import { boundsOf, signedArea } from '../geometry/measure.ts';
import { sidesOf, withoutRepeats, type Point, type Ring } from '../geometry/shapes.ts';
import { axisThrough, fromAxis, least, toAxis } from './points.ts';
import { gapToSide } from './polyline.ts';

/** From the foot to the top of a slope whose top is the side nearest to `near`, and square to that side. */
export function wayUp(area: Ring, near: Point): Segment {
  const ring = withoutRepeats(signedArea(area) > 0 ? area : area.toReversed());
  const sides = sidesOf(ring);
  const axis = axisThrough(...(least(sides, (side) => gapToSide(near, side)) ?? sides[0]));
  const [first, top, last, foot] = boundsOf(ring.map((corner) => toAxis(axis, corner)));
  const middle = (first + last) / 2;
  return [fromAxis(axis, [middle, foot]), fromAxis(axis, [middle, top])];
}
