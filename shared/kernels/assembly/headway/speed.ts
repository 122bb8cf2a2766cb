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

// V8 would work these out again for every neighbour. Up here, each is one load.
const SIZE = each(size);
const LANE = each(lane);
const PER_TIME_GAP = each(1 / timeGap);
const PASSING = each(passing);
const CREEP = each(creep);
const SQUEEZE = each(squeeze);

/**
 * Turns the noted wishes into velocities. `wanted` are the speeds at which they would walk alone.
 * Returns the squares of the distances to the nearest whom they see.
 */
export function chooseSpeeds(row: i32, wanted: v128, seen: v128, most: i32): v128 {
  const zero = each(0);
  const one = each(1);
  const urge = lengths(noted(WISH_X, 0), noted(WISH_Y, 0));
  const wayX = where(above(urge, zero), over(noted(WISH_X, 0), urge));
  const wayY = where(above(urge, zero), over(noted(WISH_Y, 0), urge));
  const hemmedIn = haveFlank(row, 1);
  let speed = times(wanted, lesser(one, urge));
  let crowding = zero;
  let nearest = each(Infinity);
  for (let k = 0; k < most; k++) {
    const dx = noted(DX, k);
    const dy = noted(DY, k);
    const otherX = noted(HEADING_X, k);
    const otherY = noted(HEADING_Y, k);
    const bulk = noted(BULK, k);
    const there = i32x4.gt_s(seen, i32x4.splat(k));
    const ahead = where(there, above(dot(dx, dy, wayX, wayY), zero));
    const agreement = dot(otherX, otherY, wayX, wayY);
    const along = above(agreement, each(ONCOMING));
    const squared = dot(dx, dy, dx, dy);
    nearest = pick(there, lesser(nearest, squared), nearest);
    crowding = plus(crowding, where(where(ahead, along), greater(zero, minus(one, squared))));

    let offLine = f32x4.abs(cross(wayX, wayY, dx, dy));
    if (anywhere(hemmedIn)) {
      // Where a passage bends, the one ahead lies along the mean of both directions.
      const bent = f32x4.abs(cross(plus(wayX, otherX), plus(wayY, otherY), dx, dy));
      const offArc = over(bent, f32x4.sqrt(times(each(2), plus(one, agreement))));
      offLine = pick(where(hemmedIn, above(agreement, each(0.5))), lesser(offLine, offArc), offLine);
    }
    const gap = greater(zero, minus(minus(f32x4.sqrt(squared), SIZE), bulk));
    const aside = greater(zero, minus(minus(offLine, LANE), bulk));
    let allowed = plus(times(gap, PER_TIME_GAP), times(aside, PASSING));
    const least = pick(along, CREEP, SQUEEZE);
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
  return nearest;
}
