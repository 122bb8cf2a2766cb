// Sorts the crowd's rows by grid cell, so that neighbours on the ground are neighbours in memory.
import { length } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { sharedInt32 } from '../maths/memory.ts';
import { FAR_AWAY, type Crowd, type Frame } from './crowd.ts';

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
}

function cellsFor(people: number): number {
  let cells = 256;
  while (cells < 4 * people) cells *= 2;
  return cells;
}

export const createCells = (capacity: number): Cells => ({
  start: sharedInt32(cellsFor(capacity) + 2),
  shape: sharedInt32(2),
  sortings: sharedInt32(1),
});

/** Before wrapping. */
export const cellAt = (x: number, y: number, stride: number): number =>
  (Math.floor(y / SIGHT) + 1) * stride + Math.floor(x / SIGHT) + 1;

export class RowSorter {
  private readonly cellOf: Int32Array;
  private readonly order: Int32Array;
  private readonly float64: Float64Array;
  private readonly float32: Float32Array;

  /** For a site from (0, 0) to `size`. */
  constructor(
    private readonly crowd: Crowd,
    private readonly cells: Cells,
    private readonly size: Point,
  ) {
    const capacity = crowd.id.length;
    this.cellOf = new Int32Array(capacity);
    this.order = new Int32Array(capacity);
    this.float64 = new Float64Array(capacity);
    this.float32 = new Float32Array(this.float64.buffer);
  }

  /** Drops the rows of those who have left, and returns how many rows remain. */
  sort(frame: Frame, count: number): number {
    const { crowd, cellOf, order } = this;
    const { start, shape } = this.cells;
    const cells = cellsFor(count);
    const stride = this.strideFor(cells);
    shape[0] = cells - 1;
    shape[1] = stride;
    this.cells.sortings[0]++;

    start.fill(0, 0, cells + 2);
    for (let row = 0; row < count; row++) {
      if (frame.x[row] === FAR_AWAY) continue;
      cellOf[row] = cellAt(frame.x[row], frame.y[row], stride) & (cells - 1);
      start[cellOf[row] + 2]++;
    }
    for (let cell = 2; cell < cells + 2; cell++) start[cell] += start[cell - 1];
    for (let row = 0; row < count; row++) {
      if (frame.x[row] !== FAR_AWAY) order[start[cellOf[row] + 1]++] = row;
    }

    const kept = start[cells + 1];
    for (const column of [frame.x, frame.y]) this.reorderFloat64(column, kept);
    const { vx, vy, headingX, headingY, remaining } = frame;
    for (const column of [vx, vy, headingX, headingY, remaining, crowd.freeSpeed, crowd.pace, crowd.girth]) {
      this.reorderFloat32(column, kept);
    }
    for (const column of [crowd.id, crowd.goal, crowd.triangle, crowd.startTick, crowd.stalled, crowd.wall])
      this.reorderInt32(column, kept);
    return kept;
  }

  /** The site's own width if it all fits; else a width that wraps both ways alike. */
  private strideFor(cells: number): number {
    const [columns, rows] = this.size.map((metres) => Math.floor(metres / SIGHT) + 3);
    const even = Math.floor(Math.sqrt((cells * columns) / rows));
    return Math.max(3, Math.min(columns, even | 1, cells / 4 - 1));
  }

  // One loop per array type keeps each loop monomorphic, which is several times faster.
  private reorderFloat64(column: Float64Array, count: number): void {
    const { order, float64 } = this;
    for (let row = 0; row < count; row++) float64[row] = column[order[row]];
    column.set(float64.subarray(0, count));
  }

  private reorderFloat32(column: Float32Array, count: number): void {
    const { order, float32 } = this;
    for (let row = 0; row < count; row++) float32[row] = column[order[row]];
    column.set(float32.subarray(0, count));
  }

  private reorderInt32(column: Int32Array, count: number): void {
    const { order, cellOf: scratch } = this;
    for (let row = 0; row < count; row++) scratch[row] = column[order[row]];
    column.set(scratch.subarray(0, count));
  }
}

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
