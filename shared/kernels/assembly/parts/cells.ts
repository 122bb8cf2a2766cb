// The grid of `crowd/cells.ts`.

export declare const SIGHT: f64;
export declare const cellStart: usize;

/** Before wrapping. */
export function cellAt(x: f64, y: f64, stride: i32): i32 {
  const perMetre = 1 / SIGHT;
  return (i32(floor(y * perMetre)) + 1) * stride + i32(floor(x * perMetre)) + 1;
}
