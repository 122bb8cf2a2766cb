// The view from one place at a time, as `navigation/sight.ts` has it.
import { f64At, i32At, setF64, setI32, u8At } from './arrays';

export declare const screenEnds: usize;
declare const screenGate: usize;
declare const screenRange: f64;
declare const screenCellSize: f64;
declare const screenColumns: i32;
declare const screenStart: usize;
declare const screenItems: usize;
declare const gateClosed: usize;

/** Eight numbers per screen in range: both ends and the nearest point from the viewer, that distance squared, and which it is. */
declare const nearScreens: usize;

/** Returns how many screens could block the view from here. */
export function lookFrom(x: f64, y: f64): i32 {
  const cell = i32(y / screenCellSize) * screenColumns + i32(x / screenCellSize);
  const rangeSquared = screenRange * screenRange;
  let count = 0;
  for (let i = i32At(screenStart, cell), end = i32At(screenStart, cell + 1); i < end; i++) {
    const screen = i32At(screenItems, i);
    const gate = i32At(screenGate, screen);
    if (gate >= 0 && u8At(gateClosed, gate) === 0) continue;
    const ends = screenEnds + (screen << 5);
    const ax = f64At(ends, 0) - x;
    const ay = f64At(ends, 1) - y;
    const bx = f64At(ends, 2) - x;
    const by = f64At(ends, 3) - y;
    const ex = bx - ax;
    const ey = by - ay;
    const share = clamped(-(ax * ex + ay * ey) / (ex * ex + ey * ey));
    const offsetX = ax + share * ex;
    const offsetY = ay + share * ey;
    const squared = offsetX * offsetX + offsetY * offsetY;
    const near = nearScreens + (count << 6);
    setF64(near, 0, ax);
    setF64(near, 1, ay);
    setF64(near, 2, bx);
    setF64(near, 3, by);
    setF64(near, 4, offsetX);
    setF64(near, 5, offsetY);
    setF64(near, 6, squared);
    setF64(near, 7, screen);
    count += i32(ax * by - ay * bx > 0) & i32(squared <= rangeSquared);
  }
  return count;
}

/** Between 0 and 1, without a branch. */
export function clamped(share: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.pmax(f64x2.splat(share), f64x2.splat(0)), f64x2.splat(1)), 0);
}

/** Writes the nearest of `count` screens within `reach`, then the nearest on the opposite side; -1 for none. */
export function findFlanks(count: i32, reach: f64, into: usize): void {
  let first: usize = 0;
  for (let side = 0; side < 2; side++) {
    let best: usize = 0;
    let least = reach * reach;
    for (let near = nearScreens; near < nearScreens + (count << 6); near += 64) {
      if (f64At(near, 6) >= least) continue;
      if (first !== 0 && f64At(near, 4) * f64At(first, 4) + f64At(near, 5) * f64At(first, 5) >= 0) continue;
      best = near;
      least = f64At(near, 6);
    }
    if (best === 0) return;
    setI32(into, side, i32(f64At(best, 7)));
    first = best;
  }
}

/** Whether the point at this offset from the viewer is in sight. */
export function sees(count: i32, dx: f64, dy: f64): bool {
  for (let near = nearScreens; near < nearScreens + (count << 6); near += 64) {
    const ax = f64At(near, 0);
    const ay = f64At(near, 1);
    const bx = f64At(near, 2);
    const by = f64At(near, 3);
    const behind = (bx - ax) * (dy - ay) - (by - ay) * (dx - ax) < 0;
    if (behind && ax * dy - ay * dx >= 0 && dx * by - dy * bx >= 0) return false;
  }
  return true;
}
