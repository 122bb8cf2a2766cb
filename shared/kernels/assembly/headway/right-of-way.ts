import { remaining } from '../parts/crowd';
import { above, below, dot, each, fourAt, gatherBy, pick, plus } from '../parts/lanes';
import { PLACES } from '../parts/neighbours';

/** The cosine of the angle within which two people go the same way. */
const SAME_WAY: f32 = 0.8;

export function goSameWay(ownX: v128, ownY: v128, otherX: v128, otherY: v128): v128 {
  return above(dot(ownX, ownY, otherX, otherY), each(SAME_WAY));
}

/**
 * Of two who go the same way, the one in front has it; of any other two, the one nearer their goal.
 * Never both, so one of two who block each other gives way.
 */
export function haveRightOfWay(
  row: i32,
  place: usize,
  dx: v128,
  dy: v128,
  ownX: v128,
  ownY: v128,
  otherX: v128,
  otherY: v128,
): v128 {
  const inFront = below(dot(dx, dy, plus(ownX, otherX), plus(ownY, otherY)), each(0));
  const nearer = below(fourAt(remaining, row), gatherBy(remaining, place, PLACES));
  return pick(goSameWay(ownX, ownY, otherX, otherY), inFront, nearer);
}
