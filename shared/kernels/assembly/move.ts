// Takes the steps that nobody and nothing hinders, which are most. `crowd/mover.ts` takes the others.
import { f32At, f64At, i32At, setF32, setF64, setI32, u8At } from './parts/arrays';
import {
  FAR_AWAY,
  headingX,
  headingY,
  LEFT,
  nextHeadingX,
  nextHeadingY,
  nextRemaining,
  nextVx,
  nextVy,
  nextX,
  nextY,
  TICK,
  triangle,
  wall,
  x,
  y,
} from './parts/crowd';
import {
  above,
  dot,
  each,
  either,
  firstLanes,
  fourAt,
  fourBytesAt,
  largest,
  lengths,
  minus,
  offsets,
  plus,
  setFour,
  times,
  unless,
  where,
} from './parts/lanes';
import { fetchAtCorners, keep } from './parts/fetch';
import { across, corners, NOWHERE, patch, touchesLine, vertexX, vertexY } from './parts/mesh';
import { listed, listOf, nearestSquared, neighbourCount } from './parts/neighbours';

export { fetched } from './parts/fetch';

declare const LEAST_SPACING: f32;
declare const TOUCHING: f64;

/** The rows that are left to the caller. */
declare const hindered: usize;

/** Metres that cover what 32 bits round away. */
const ROUNDING: f32 = 0.0001;

/** Returns how many rows are hindered. Their positions in the next frame are those that they want. */
export function move(from: i32, to: i32): i32 {
  fetch(from, to);
  let count = 0;
  for (let first = from; first < to; first += 4) {
    const crowded = findCrowded(first, to - first);
    for (let row = first; row < min(to, first + 4); row++) {
      const toX = f64At(x, row) + f64(f32At(nextVx, row)) * TICK;
      const toY = f64At(y, row) + f64(f32At(nextVy, row)) * TICK;
      setF64(nextX, row, toX);
      setF64(nextY, row, toY);
      // Whoever leaves keeps the heading that they had.
      setF32(nextHeadingX, row, f32At(headingX, row));
      setF32(nextHeadingY, row, f32At(headingY, row));
      if (i32At(triangle, row) === NOWHERE) {
        setF32(nextRemaining, row, LEFT);
        if (f64At(x, row) === FAR_AWAY) setF64(nextX, row, FAR_AWAY);
      } else if ((crowded & (1 << (row - first))) !== 0 || !settles(row, toX, toY)) {
        setI32(hindered, count++, row);
      }
    }
  }
  return count;
}

function fetch(from: i32, to: i32): void {
  let bits = 0;
  for (let row = from; row < to; row++) {
    const here = max(0, i32At(triangle, row));
    bits ^= fetchAtCorners(vertexX, here) ^ fetchAtCorners(vertexY, here);
  }
  keep(bits);
}

/** A bit for each of four rows whose step may take more than half of the room between them and a neighbour. */
function findCrowded(row: i32, rows: i32): i32 {
  const counts = where(firstLanes(rows), fourBytesAt(neighbourCount, row));
  const twiceX = times(fourAt(nextVx, row), each(f32(2 * TICK)));
  const twiceY = times(fourAt(nextVy, row), each(f32(2 * TICK)));
  const spacing = each(LEAST_SPACING + ROUNDING);
  const reach = plus(spacing, lengths(twiceX, twiceY));
  const inDoubt = unless(above(fourAt(nearestSquared, row), times(reach, reach)), counts);
  setFour(nearestSquared, row, each(0));
  let crowded = i32x4.splat(0);
  for (let k = 0, most = largest(inDoubt); k < most; k++) {
    const place = listOf(row) + (k << 2);
    const a = listed(place, 0);
    const b = listed(place, 1);
    const c = listed(place, 2);
    const d = listed(place, 3);
    const dx = offsets(x, row, a, b, c, d);
    const dy = offsets(y, row, a, b, c, d);
    const distance = lengths(dx, dy);
    const tooFar = above(dot(twiceX, twiceY, dx, dy), times(minus(distance, spacing), distance));
    crowded = either(crowded, where(i32x4.gt_s(inDoubt, i32x4.splat(k)), tooFar));
  }
  return i32x4.bitmask(crowded);
}

/** Bits 0 to 2: the triangle's edges that a point lies beyond. Bits 3 to 5: those that it touches. */
function edgesAt(here: i32, px: f64, py: f64): i32 {
  const a = i32At(corners, 3 * here);
  const b = i32At(corners, 3 * here + 1);
  const c = i32At(corners, 3 * here + 2);
  const ax = f64At(vertexX, a);
  const ay = f64At(vertexY, a);
  const bx = f64At(vertexX, b);
  const by = f64At(vertexY, b);
  const cx = f64At(vertexX, c);
  const cy = f64At(vertexY, c);
  return (
    edgeAt(bx - ax, by - ay, px - ax, py - ay) |
    (edgeAt(cx - bx, cy - by, px - bx, py - by) << 1) |
    (edgeAt(ax - cx, ay - cy, px - cx, py - cy) << 2)
  );
}

function edgeAt(ex: f64, ey: f64, px: f64, py: f64): i32 {
  const side = ex * py - ey * px;
  return i32(side < 0) | (i32(side * side < TOUCHING * TOUCHING * (ex * ex + ey * ey)) << 3);
}

/** Nothing is ever barred or counted there. */
function isPlain(here: i32): bool {
  return (i32At(patch, here) | u8At(touchesLine, here)) === 0;
}

/** Whether the step ends in the same triangle, or on plain ground in the next. Notes the wall that it touches. */
function settles(row: i32, px: f64, py: f64): bool {
  let here = i32At(triangle, row);
  let edges = edgesAt(here, px, py);
  let touched = NOWHERE;
  if (edges !== 0) {
    if ((edges & 7) !== 0) {
      if (popcnt(edges & 7) > 1 || !isPlain(here)) return false;
      here = i32At(across, 3 * here + ctz(edges));
      if (here === NOWHERE || !isPlain(here)) return false;
      edges = edgesAt(here, px, py);
      if ((edges & 7) !== 0) return false;
    }
    for (let k = 2; k >= 0; k--) {
      if ((edges & (8 << k)) === 0) continue;
      const beyond = i32At(across, 3 * here + k);
      if (beyond === NOWHERE) touched = 3 * here + k;
      else if (i32At(patch, beyond) !== 0) return false;
    }
    setI32(triangle, row, here);
  }
  setI32(wall, row, touched);
  return true;
}
