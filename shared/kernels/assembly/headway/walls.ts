// What walls do to a wish. Few people are near one, so these go row by row.
import { f32At, f64At, i32At, length } from '../parts/arrays';
import { headingX, headingY, wall, x, y } from '../parts/crowd';
import {
  anywhere,
  cross,
  below,
  dot,
  each,
  fourAt,
  onlyLane,
  over,
  pick,
  times,
  where,
} from '../parts/lanes';
import { alongEdge, NOWHERE, vertexX, vertexY } from '../parts/mesh';
import { flanks } from '../parts/neighbours';
import { clamped, screenEnds } from '../parts/screens';
import { note, noted, WISH_X, WISH_Y } from './notes';
import { shyness, shynessRange } from './parameters';

declare const WALL_CLEARANCE: f64;

/** Which of four rows have a wall near them on that side: 0 for the nearest, 1 for the one opposite. */
export function haveFlank(row: i32, side: i32): v128 {
  const low = fourAt(flanks, 2 * row + side);
  return i32x4.ge_s(i32x4.shuffle(low, fourAt(flanks, 2 * row + side + 4), 0, 2, 4, 6), i32x4.splat(0));
}

/** The push to the left. */
export function shyFromWalls(row: i32, real: v128): v128 {
  let left = each(0);
  for (let lanes = i32x4.bitmask(where(real, haveFlank(row, 0))); lanes !== 0; lanes &= lanes - 1) {
    left = pick(onlyLane(ctz(lanes)), each(f32(pushOn(row + ctz(lanes)))), left);
  }
  return left;
}

function pushOn(row: i32): f64 {
  let left = 0.0;
  for (let i = 2 * row; i < 2 * row + 2 && i32At(flanks, i) >= 0; i++) {
    const ends = screenEnds + (i32At(flanks, i) << 5);
    const ax = f64At(ends, 0) - f64At(x, row);
    const ay = f64At(ends, 1) - f64At(y, row);
    const ex = f64At(ends, 2) - f64At(ends, 0);
    const ey = f64At(ends, 3) - f64At(ends, 1);
    const share = clamped(-(ax * ex + ay * ey) / (ex * ex + ey * ey));
    const dx = ax + share * ex;
    const dy = ay + share * ey;
    const distance = max(WALL_CLEARANCE, length(dx, dy));
    const closeness = clamped(1 - (distance - WALL_CLEARANCE) / shynessRange);
    left -= (shyness * closeness * (f32At(headingX, row) * dy - f32At(headingY, row) * dx)) / distance;
  }
  return left;
}

/** Of a wish into the wall that one touches, only the part along it is left. */
export function followWalls(row: i32, real: v128): void {
  const touching = where(real, i32x4.ne(fourAt(wall, row), i32x4.splat(NOWHERE)));
  if (!anywhere(touching)) return;
  let alongX = each(0);
  let alongY = each(0);
  for (let lanes = i32x4.bitmask(touching); lanes !== 0; lanes &= lanes - 1) {
    const edge = i32At(wall, row + ctz(lanes));
    alongX = pick(onlyLane(ctz(lanes)), each(f32(alongEdge(vertexX, edge))), alongX);
    alongY = pick(onlyLane(ctz(lanes)), each(f32(alongEdge(vertexY, edge))), alongY);
  }
  const wishX = noted(WISH_X, 0);
  const wishY = noted(WISH_Y, 0);
  const into = below(cross(alongX, alongY, wishX, wishY), each(0));
  const share = over(dot(alongX, alongY, wishX, wishY), dot(alongX, alongY, alongX, alongY));
  note(WISH_X, 0, pick(into, times(share, alongX), wishX));
  note(WISH_Y, 0, pick(into, times(share, alongY), wishY));
}
