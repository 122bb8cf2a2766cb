// The grid by which the crowd's rows are sorted.
import { length } from '../geometry/measure.ts';
import { allocate, type Memory } from '../kernels/memory.ts';
import { sharedInt32 } from '../maths/memory.ts';
import { traitColumns, type Crowd, type Frame } from './crowd.ts';

/** Metres within which people notice each other, and the side of a cell. */
export const SIGHT = 2;

/** The grid wraps round, so that its size follows the crowd and not the site. */
export interface Cells {
  /** The rows of cell c are `start[c]` up to `start[c + 1]`. */
  start: Int32Array;
  /** The cells in use less one, which is a bit mask, and the cells per row. */
  shape: Int32Array;
  /** How often the rows have been sorted. */
  sortings: Int32Array;
  /** Per row: the row that it was before. */
  order: Int32Array;
  /** Room for each of the traits while it is sorted. */
  spares: Int32Array[];
}

export function cellsFor(people: number): number {
  let cells = 256;
  while (cells < 4 * people) cells *= 2;
  return cells;
}

export const createCells = (memory: Memory, crowd: Crowd): Cells => ({
  start: allocate(memory, Int32Array, cellsFor(crowd.id.length) + 2),
  shape: sharedInt32(2),
  sortings: sharedInt32(1),
  order: allocate(memory, Int32Array, crowd.id.length),
  spares: traitColumns(crowd).map((column) => allocate(memory, Int32Array, column.length)),
});

/** Before wrapping. */
export const cellAt = (x: number, y: number, stride: number): number =>
  (Math.floor(y / SIGHT) + 1) * stride + Math.floor(x / SIGHT) + 1;

/** Whether nobody stands within `spacing` of a point. The rows may have been sorted a few ticks ago. */
export function isClear(
  { start, shape }: Cells,
  frame: Frame,
  x: number,
  y: number,
  spacing: number,
): boolean {
  const centre = cellAt(x, y, shape[1]);
  for (let k = 0; k < 9; k++) {
    const cell = (centre + (Math.floor(k / 3) - 1) * shape[1] + (k % 3) - 1) & shape[0];
    for (let row = start[cell]; row < start[cell + 1]; row++) {
      if (length(frame.x[row] - x, frame.y[row] - y) < spacing) return false;
    }
  }
  return true;
}
