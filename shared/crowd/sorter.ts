// Sorts the crowd's rows by grid cell, so that neighbours on the ground are neighbours in memory.
import type { Point } from '../geometry/shapes.ts';
import sort from '../kernels/assembly/sort.wasm';
import { Kernel } from '../kernels/kernel.ts';
import { addressOf, copyInto } from '../kernels/memory.ts';
import type { HousedTerrain } from '../navigation/housing.ts';
import { bindToCrowd, type PerFrame } from './bind.ts';
import { cellsFor, SIGHT, type Cells } from './cells.ts';
import { traitColumns, type Crowd, type Frame } from './crowd.ts';

interface Functions {
  findOrder(rows: number, cells: number, stride: number): number;
  fillSpares(columns: number, count: number, from: number, to: number): void;
  takeSpares(columns: number, count: number, from: number, to: number): void;
}

const KERNEL = new Kernel<Functions>(sort);

/** One thread finds the order. Then all may fill spare columns in that order, and then take them back. */
export class RowSorter {
  private readonly kernel: PerFrame<Functions>;
  private readonly crowd: Crowd;
  private readonly cells: Cells;
  /** For each frame, as the kernel takes them. */
  private readonly columns: Uint32Array[];

  constructor(around: { terrain: HousedTerrain; crowd: Crowd; cells: Cells }) {
    const { terrain, crowd, cells } = around;
    const { frames } = (this.crowd = crowd);
    this.cells = cells;
    this.kernel = bindToCrowd(KERNEL, around, {
      SIGHT,
      cellStart: cells.start,
      order: cells.order,
      cellOf: cells.spares[0],
    });
    this.columns = frames.map((now, parity) => {
      // The other frame is about to be written, so it can serve as spares.
      const spares = [...Object.values(frames[1 - parity]), ...cells.spares];
      const table = [...Object.values(now), ...traitColumns(crowd)].flatMap((column, i) => [
        addressOf(column),
        addressOf(spares[i]),
        column.BYTES_PER_ELEMENT,
      ]);
      return copyInto(terrain.memory, Uint32Array.from(table));
    });
  }

  /** For a site from (0, 0) to `size`. Leaves out those who have left, and returns how many rows remain. */
  findOrder(now: Frame, rows: number, size: Point): number {
    const { shape, sortings } = this.cells;
    const cells = cellsFor(rows);
    shape[0] = cells - 1;
    shape[1] = strideFor(cells, size);
    sortings[0]++;
    return this.kernel(now).findOrder(rows, cells, shape[1]);
  }

  fillSpares(now: Frame, from: number, to: number): void {
    const columns = this.columns[this.crowd.frames.indexOf(now)];
    this.kernel(now).fillSpares(columns.byteOffset, columns.length / 3, from, to);
  }

  takeSpares(now: Frame, from: number, to: number): void {
    const columns = this.columns[this.crowd.frames.indexOf(now)];
    this.kernel(now).takeSpares(columns.byteOffset, columns.length / 3, from, to);
  }
}

/** The site's own width if it all fits; else a width that wraps both ways alike. */
function strideFor(cells: number, size: Point): number {
  const [columns, rows] = size.map((metres) => Math.floor(metres / SIGHT) + 3);
  const even = Math.floor(Math.sqrt((cells * columns) / rows));
  return Math.max(3, Math.min(columns, even | 1, cells / 4 - 1));
}
