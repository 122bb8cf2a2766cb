// What choosing a direction leaves for choosing a speed: vectors of four rows each.

declare const notes: usize;

/** The wish. One shorter than 1 is a slower one. */
export const WISH_X = 0;
export const WISH_Y = 1;

/** What the loop over the neighbours would otherwise work out again and again. */
export const PER_OWN_SPEED = 2;
export const FELT = 3;

/** Then, for each place in the lists: the offset to that neighbour, their heading, and both girths together. */
export const DX = 4;
export const DY = 5;
export const HEADING_X = 6;
export const HEADING_Y = 7;
export const BULK = 8;

export function noted(what: i32, k: i32): v128 {
  return v128.load(notes + 80 * k + 16 * what);
}

export function note(what: i32, k: i32, value: v128): void {
  v128.store(notes + 80 * k + 16 * what, value);
}
