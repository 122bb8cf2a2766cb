// Arithmetic on four 32-bit numbers at once. A comparison gives a mask: all bits set in the lanes where it holds.
import { i32At } from './arrays';

export function each(value: f32): v128 {
  return f32x4.splat(value);
}

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function over(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

export function dot(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return plus(times(ax, bx), times(ay, by));
}

/** Positive where b points to the left of a. */
export function cross(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return minus(times(ax, by), times(ay, bx));
}

export function lengths(x: v128, y: v128): v128 {
  return f32x4.sqrt(dot(x, y, x, y));
}

/** `a`, where `b` is not a number. */
export function lesser(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

/** Likewise. */
export function greater(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function within(value: v128, limit: f32): v128 {
  return lesser(greater(value, each(-limit)), each(limit));
}

export function below(a: v128, b: v128): v128 {
  return f32x4.lt(a, b);
}

export function above(a: v128, b: v128): v128 {
  return f32x4.gt(a, b);
}

/** `value` where `mask` holds, else 0. Of two masks: where both hold. */
export function where(mask: v128, value: v128): v128 {
  return v128.and(mask, value);
}

export function unless(mask: v128, value: v128): v128 {
  return v128.andnot(value, mask);
}

export function either(a: v128, b: v128): v128 {
  return v128.or(a, b);
}

export function pick(mask: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, mask);
}

export function anywhere(mask: v128): bool {
  return v128.any_true(mask);
}

export function laneNumbers(): v128 {
  return i32x4(0, 1, 2, 3);
}

export function onlyLane(lane: i32): v128 {
  return i32x4.eq(laneNumbers(), i32x4.splat(lane));
}

export function firstLanes(count: i32): v128 {
  return i32x4.lt_s(laneNumbers(), i32x4.splat(count));
}

export function fourAt(array: usize, first: i32): v128 {
  return v128.load(array + (first << 2));
}

export function setFour(array: usize, first: i32, values: v128): void {
  v128.store(array + (first << 2), values);
}

/** Four bytes, as whole numbers. */
export function fourBytesAt(array: usize, first: i32): v128 {
  return i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(array + first)));
}

export function largest(wholes: v128): i32 {
  const pairs = i32x4.max_s(wholes, i32x4.shuffle(wholes, wholes, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.max_s(pairs, i32x4.shuffle(pairs, pairs, 1, 0, 3, 2)), 0);
}

export function gather(array: usize, a: i32, b: i32, c: i32, d: i32): v128 {
  const two = v128.load32_lane(array + (b << 2), v128.load32_zero(array + (a << 2)), 1);
  return v128.load32_lane(array + (d << 2), v128.load32_lane(array + (c << 2), two, 2), 3);
}

/** As `gather`, with the indices in memory, `stride` places apart. */
export function gatherBy(array: usize, indices: usize, stride: i32): v128 {
  const a = i32At(indices, 0);
  return gather(array, a, i32At(indices, stride), i32At(indices, 2 * stride), i32At(indices, 3 * stride));
}

/** Coordinates need 64 bits, but their differences do not. */
export function narrow(low: v128, high: v128): v128 {
  return i64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

/** From the four rows that begin at `row` to the rows a to d, along one coordinate. */
export function offsets(coordinate: usize, row: i32, a: i32, b: i32, c: i32, d: i32): v128 {
  const low = v128.load64_lane(coordinate + (b << 3), v128.load64_zero(coordinate + (a << 3)), 1);
  const high = v128.load64_lane(coordinate + (d << 3), v128.load64_zero(coordinate + (c << 3)), 1);
  const own = coordinate + (row << 3);
  return narrow(f64x2.sub(low, v128.load(own)), f64x2.sub(high, v128.load(own, 16)));
}
