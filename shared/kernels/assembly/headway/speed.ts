// Scales each wish to the velocity that keeps a time gap to whoever is in the way.
import { headingX, headingY } from '../parts/crowd';
import {
  above,
  anywhere,
  below,
  cross,
  dot,
  each,
  fourAt,
  greater,
  lengths,
  lesser,
  minus,
  over,
  pick,
  plus,
  times,
  where,
} from '../parts/lanes';
import { listOf } from '../parts/neighbours';
import { BULK, DX, DY, HEADING_X, HEADING_Y, note, noted, WISH_X, WISH_Y } from './notes';
import { creep, crushing, lane, passing, roomy, size, squeeze, timeGap } from './parameters';
import { haveRightOfWay } from './right-of-way';
import { haveFlank } from './walls';

/** The cosine of the angle beyond which someone comes the other way. */
const ONCOMING: f32 = -0.5;

/** Turns the noted wishes into velocities. `wanted` are the speeds at which they would walk alone. */
export function chooseSpeeds(row: i32, wanted: v128, seen: v128, most: i32): void {
  const zero = each(0);
  const one = each(1);
  const urge = lengths(noted(WISH_X, 0), noted(WISH_Y, 0));
  const wayX = where(above(urge, zero), over(noted(WISH_X, 0), urge));
  const wayY = where(above(urge, zero), over(noted(WISH_Y, 0), urge));
  const hemmedIn = haveFlank(row, 1);
  let speed = times(wanted, lesser(one, urge));
  let crowding = zero;
  for (let k = 0; k < most; k++) {
    const dx = noted(DX, k);
    const dy = noted(DY, k);
    const otherX = noted(HEADING_X, k);
    const otherY = noted(HEADING_Y, k);
    const bulk = noted(BULK, k);
    const ahead = where(i32x4.gt_s(seen, i32x4.splat(k)), above(dot(dx, dy, wayX, wayY), zero));
    const agreement = dot(otherX, otherY, wayX, wayY);
    const along = above(agreement, each(ONCOMING));
    const squared = dot(dx, dy, dx, dy);
    crowding = plus(crowding, where(where(ahead, along), greater(zero, minus(one, squared))));

    let offLine = f32x4.abs(cross(wayX, wayY, dx, dy));
    if (anywhere(hemmedIn)) {
      // Where a passage bends, the one ahead lies along the mean of both directions.
      const bent = f32x4.abs(cross(plus(wayX, otherX), plus(wayY, otherY), dx, dy));
      const offArc = over(bent, f32x4.sqrt(times(each(2), plus(one, agreement))));
      offLine = pick(where(hemmedIn, above(agreement, each(0.5))), lesser(offLine, offArc), offLine);
    }
    const gap = greater(zero, minus(minus(f32x4.sqrt(squared), each(size)), bulk));
    const aside = greater(zero, minus(minus(offLine, each(lane)), bulk));
    let allowed = plus(times(gap, each(1 / timeGap)), times(aside, each(passing)));
    const least = pick(along, each(creep), each(squeeze));
    const blocked = where(ahead, below(allowed, least));
    if (anywhere(blocked)) {
      const ownX = fourAt(headingX, row);
      const ownY = fourAt(headingY, row);
      const first = haveRightOfWay(row, listOf(row) + (k << 2), dx, dy, ownX, ownY, otherX, otherY);
      allowed = pick(where(blocked, first), least, allowed);
    }
    speed = pick(ahead, lesser(speed, allowed), speed);
  }
  const crush = greater(zero, minus(crowding, each(roomy)));
  speed = over(speed, plus(one, times(each(crushing), times(crush, crush))));
  note(WISH_X, 0, times(wayX, speed));
  note(WISH_Y, 0, times(wayY, speed));
}
