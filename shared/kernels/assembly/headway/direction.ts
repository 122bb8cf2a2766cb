// Bends each person's heading away from other people and from walls.
import { freeSpeed, girth, headingX, headingY, id, remaining, stalled, vx, vy, x, y } from '../parts/crowd';
import {
  above,
  anywhere,
  below,
  cross,
  dot,
  each,
  either,
  fourAt,
  gather,
  greater,
  lengths,
  lesser,
  minus,
  offsets,
  over,
  pick,
  plus,
  times,
  unless,
  where,
  within,
} from '../parts/lanes';
import { listed, listOf } from '../parts/neighbours';
import {
  BULK,
  DX,
  DY,
  FELT,
  HEADING_X,
  HEADING_Y,
  note,
  noted,
  PER_OWN_SPEED,
  WISH_X,
  WISH_Y,
} from './notes';
import {
  elbow,
  elbowRange,
  inertia,
  keepRight,
  lane,
  lookAhead,
  overtake,
  push,
  pushRange,
  sidestep,
  sideWidth,
  size,
} from './parameters';
import { goSameWay, haveRightOfWay } from './right-of-way';
import { followWalls, shyFromWalls } from './walls';

/** The most that all who should give way can push someone. It is less than the heading, so they advance. */
const MOST_NUDGE: f32 = 0.6;

/** What is left of the heading when those in front push back: nobody backs out of a plain queue. */
const LEAST_ONWARD: f32 = 0.1;

/** Metres between centres below which two people are wedged. */
const WEDGED: f32 = 0.27;

/** The cosine of the angle beyond which someone counts as crossing one's way. */
const CROSSING: f32 = 0.1;

// V8 would work these out again for every neighbour. Up here, each is one load.
const PER_ELBOW_RANGE_SQUARED = each(1 / (elbowRange * elbowRange));
const ELBOW_PER_METRE = each(elbow / elbowRange);
const PER_SIDE_WIDTH = each(1 / sideWidth);
const PER_LOOK_AHEAD = each(1 / lookAhead);
const SIDESTEP = each(sidestep);
const OVERTAKE = each(overtake);
const KEEP_RIGHT = each(keepRight);
const PUSH_REACH = each(size + pushRange);
const PER_PUSH_RANGE = each(1 / pushRange);
const PUSH = each(push);
const LANE_LEFT = each(lane);
const LANE_RIGHT = each(-lane);

/** Notes the wishes of the four rows from `row` on. They see `seen` neighbours, and none more than `most`. */
export function chooseDirections(row: i32, real: v128, seen: v128, most: i32): void {
  const zero = each(0);
  const one = each(1);
  const ownX = fourAt(headingX, row);
  const ownY = fourAt(headingY, row);
  const ownGirth = fourAt(girth, row);
  note(PER_OWN_SPEED, 0, over(one, fourAt(freeSpeed, row)));
  // Someone who stands moves only when jostled.
  note(FELT, 0, pick(below(fourAt(remaining, row), each(Infinity)), PUSH_REACH, each(size)));
  let wishX = ownX;
  let wishY = ownY;
  let nudgeX = zero;
  let nudgeY = zero;
  let left = shyFromWalls(row, real);
  let mayRetreat = zero;
  let wedged = zero;
  for (let k = 0; k < most; k++) {
    const there = i32x4.gt_s(seen, i32x4.splat(k));
    const place = listOf(row) + (k << 2);
    const a = listed(place, 0);
    const b = listed(place, 1);
    const c = listed(place, 2);
    const d = listed(place, 3);
    const dx = offsets(x, row, a, b, c, d);
    const dy = offsets(y, row, a, b, c, d);
    const otherX = gather(headingX, a, b, c, d);
    const otherY = gather(headingY, a, b, c, d);
    const bulk = plus(ownGirth, gather(girth, a, b, c, d));
    note(DX, k, dx);
    note(DY, k, dy);
    note(HEADING_X, k, otherX);
    note(HEADING_Y, k, otherY);
    note(BULK, k, bulk);

    const squared = dot(dx, dy, dx, dy);
    const toLeft = cross(ownX, ownY, dx, dy);
    const nearness = minus(one, times(squared, PER_ELBOW_RANGE_SQUARED));
    const near = where(there, above(nearness, zero));
    // Those in one's own file do not count, so that a single file stays one.
    const beside = minus(toLeft, lesser(greater(toLeft, LANE_RIGHT), LANE_LEFT));
    left = minus(left, where(near, times(times(beside, nearness), ELBOW_PER_METRE)));

    const ahead = dot(dx, dy, ownX, ownY);
    const inLine = greater(zero, minus(one, times(f32x4.abs(toLeft), PER_SIDE_WIDTH)));
    const inTheWay = times(inLine, greater(zero, minus(one, times(ahead, PER_LOOK_AHEAD))));
    const slower = greater(zero, minus(one, times(gather(freeSpeed, a, b, c, d), noted(PER_OWN_SPEED, 0))));
    const crossing = below(dot(otherX, otherY, ownX, ownY), each(CROSSING));
    const turn = times(inTheWay, pick(crossing, SIDESTEP, times(OVERTAKE, slower)));
    const onRight = below(plus(toLeft, where(crossing, KEEP_RIGHT)), zero);
    left = plus(left, where(where(there, above(ahead, zero)), pick(onRight, turn, f32x4.neg(turn))));

    const reach = plus(noted(FELT, 0), bulk);
    const touching = where(near, below(squared, times(reach, reach)));
    if (!anywhere(touching)) continue;
    const distance = f32x4.sqrt(squared);
    const closeness = times(minus(plus(PUSH_REACH, bulk), distance), PER_PUSH_RANGE);
    const strength = where(touching, over(times(PUSH, times(closeness, closeness)), distance));
    const first = haveRightOfWay(row, place, dx, dy, ownX, ownY, otherX, otherY);
    nudgeX = minus(nudgeX, where(first, times(strength, dx)));
    nudgeY = minus(nudgeY, where(first, times(strength, dy)));
    wishX = minus(wishX, unless(first, times(strength, dx)));
    wishY = minus(wishY, unless(first, times(strength, dy)));
    const tight = where(touching, below(distance, each(WEDGED)));
    wedged = either(wedged, tight);
    const opposed = unless(goSameWay(ownX, ownY, otherX, otherY), touching);
    mayRetreat = either(mayRetreat, unless(first, either(tight, opposed)));
  }

  // Someone who has stalled stops minding those who should give way.
  const stalls = fourAt(stalled, row);
  const nudge = where(i32x4.eq(stalls, zero), lesser(one, over(each(MOST_NUDGE), lengths(nudgeX, nudgeY))));
  left = where(i32x4.eq(v128.and(stalls, i32x4.splat(1)), zero), within(left, 1));
  wishX = plus(
    wishX,
    plus(minus(times(nudge, nudgeX), times(left, ownY)), times(each(inertia), fourAt(vx, row))),
  );
  wishY = plus(wishY, plus(dot(nudge, left, nudgeY, ownX), times(each(inertia), fourAt(vy, row))));
  const lacking = unless(mayRetreat, greater(zero, minus(each(LEAST_ONWARD), dot(wishX, wishY, ownX, ownY))));
  note(WISH_X, 0, plus(wishX, times(lacking, ownX)));
  note(WISH_Y, 0, plus(wishY, times(lacking, ownY)));
  const stuck = i32x4.gt_s(stalls, i32x4.splat(1));
  if (anywhere(stuck)) fidget(row, stuck, wedged);
  followWalls(row, real);
}

/** Chance undoes what no rule does: half of the time, try a step aside or, if wedged, a step back. */
function fidget(row: i32, stuck: v128, wedged: v128): void {
  const chance = scramble(i32x4.add(scramble(fourAt(id, row)), fourAt(stalled, row)));
  const tries = where(stuck, i32x4.lt_s(i32x4.shl(chance, 31), i32x4.splat(0)));
  const left = where(tries, times(f32x4.convert_i32x4_s(chance), each(1 / 2147483648.0)));
  const onward = where(where(tries, wedged), each(-2));
  const ownX = fourAt(headingX, row);
  const ownY = fourAt(headingY, row);
  note(WISH_X, 0, plus(noted(WISH_X, 0), minus(times(onward, ownX), times(left, ownY))));
  note(WISH_Y, 0, plus(noted(WISH_Y, 0), plus(times(onward, ownY), times(left, ownX))));
}

/** Every bit of the result depends on every bit given. */
function scramble(bits: v128): v128 {
  const once = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 16)), i32x4.splat(0x21f0aaad));
  const twice = i32x4.mul(v128.xor(once, i32x4.shr_u(once, 15)), i32x4.splat(0x735a2d97));
  return v128.xor(twice, i32x4.shr_u(twice, 15));
}
