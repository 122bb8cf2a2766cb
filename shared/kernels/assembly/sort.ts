// A counting sort of the rows by cell.
import { f64At, i32At, setF64, setI32 } from './parts/arrays';
import { cellAt, cellStart } from './parts/cells';
import { FAR_AWAY, x, y } from './parts/crowd';

/** Per row: its cell, or -1 if it is to be dropped. */
declare const cellOf: usize;

/** Per sorted row: the row that it was. */
declare const order: usize;

/** Fills in `order` and the cells' starts. Returns how many rows remain. */
export function findOrder(rows: i32, cells: i32, stride: i32): i32 {
  memory.fill(cellStart, 0, (cells + 2) << 2);
  for (let row = 0; row < rows; row++) {
    const gone = f64At(x, row) === FAR_AWAY;
    const cell = gone ? -1 : cellAt(f64At(x, row), f64At(y, row), stride) & (cells - 1);
    setI32(cellOf, row, cell);
    if (!gone) setI32(cellStart, cell + 2, i32At(cellStart, cell + 2) + 1);
  }
  let kept = 0;
  for (let cell = 2; cell < cells + 2; cell++) {
    kept += i32At(cellStart, cell);
    setI32(cellStart, cell, kept);
  }
  for (let row = 0; row < rows; row++) {
    const cell = i32At(cellOf, row);
    if (cell < 0) continue;
    const place = i32At(cellStart, cell + 1);
    setI32(cellStart, cell + 1, place + 1);
    setI32(order, place, row);
  }
  return kept;
}

/** `columns` holds three numbers for each of `count`: its address, its spare's, and the bytes of an item. */
export function fillSpares(columns: usize, count: i32, from: i32, to: i32): void {
  for (let i = 0; i < 3 * count; i += 3) {
    const column: usize = i32At(columns, i);
    const spare: usize = i32At(columns, i + 1);
    if (i32At(columns, i + 2) === 8) {
      for (let row = from; row < to; row++) setF64(spare, row, f64At(column, i32At(order, row)));
    } else {
      for (let row = from; row < to; row++) setI32(spare, row, i32At(column, i32At(order, row)));
    }
  }
}

export function takeSpares(columns: usize, count: i32, from: i32, to: i32): void {
  for (let i = 0; i < 3 * count; i += 3) {
    const column: usize = i32At(columns, i);
    const spare: usize = i32At(columns, i + 1);
    const bytes = i32At(columns, i + 2);
    // `memory.copy` goes word by word in shared memory.
    let at = from * bytes;
    for (; at + 16 <= to * bytes; at += 16) v128.store(column + at, v128.load(spare + at));
    for (; at < to * bytes; at += 4) store<i32>(column + at, load<i32>(spare + at));
  }
}
