// WebAssembly cannot ask for memory ahead of need. But reads with no branch between them overlap, so a short
// loop that only reads brings a batch into the cache sooner than the real work would. That tells on large meshes.
import { i32At } from './arrays';
import { corners } from './mesh';

/** Keeps the compiler from dropping the reads. */
export let fetched = 0;

export function keep(bits: i32): void {
  fetched ^= bits;
}

/** Reads an array of 64-bit numbers at a triangle's corners. */
export function fetchAtCorners(values: usize, triangle: i32): i32 {
  return (
    i32At(values, 2 * i32At(corners, 3 * triangle)) ^
    i32At(values, 2 * i32At(corners, 3 * triangle + 1)) ^
    i32At(values, 2 * i32At(corners, 3 * triangle + 2))
  );
}
