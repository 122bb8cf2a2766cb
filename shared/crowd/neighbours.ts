import list from '../kernels/assembly/list.wasm';
import { Kernel, type Bindings } from '../kernels/kernel.ts';
import { allocate, type Memory } from '../kernels/memory.ts';
import type { HousedTerrain } from '../navigation/housing.ts';
import type { Screens } from '../navigation/sight.ts';
import { bindToCrowd } from './bind.ts';
import { SIGHT, type Cells } from './cells.ts';
import type { Crowd, Frame } from './crowd.ts';

/** In a dense crowd only the nearest count; they hide the others anyway. */
export const MOST_NEIGHBOURS = 20;

/** Per row, the rows of the people nearby. The lists are kept for a few ticks. */
export interface Neighbours {
  count: Uint8Array;
  /** How many are in sight. They come first; the others are behind a wall, and may yet come round it. */
  seen: Uint8Array;
  /** `MOST_NEIGHBOURS` places per row. */
  rows: Int32Array;
  /** Two places per row, for whoever has neighbours: the screens on either side of them, or -1. */
  flanks: Int32Array;
  /** A walker that has measured the distance to the nearest may leave its square here, to spare the final step that. */
  nearestSquared: Float32Array;
}

/** Kernels read the lists of four rows at a time, so there are three more. */
export const createNeighbours = (memory: Memory, capacity: number): Neighbours => ({
  count: allocate(memory, Uint8Array, capacity),
  seen: allocate(memory, Uint8Array, capacity),
  rows: allocate(memory, Int32Array, (capacity + 3) * MOST_NEIGHBOURS),
  flanks: allocate(memory, Int32Array, (capacity + 3) * 2),
  nearestSquared: allocate(memory, Float32Array, capacity),
});

/** By the names in `kernels/assembly/parts/neighbours.ts`. */
export const neighbourBindings = ({ count, seen, rows, ...others }: Neighbours): Bindings => ({
  neighbourCount: count,
  seenCount: seen,
  neighbourRows: rows,
  ...others,
});

const KERNEL = new Kernel<{ list(mask: number, stride: number, from: number, to: number): void }>(list);

/** Candidates come in fours. This is more than fit within sight at the closest spacing. */
const MOST_FOURS = 1024;

/** What it returns lists the neighbours of some rows, which must have just been sorted. */
export function neighbourFinder(around: {
  terrain: HousedTerrain;
  screens: Screens;
  crowd: Crowd;
  cells: Cells;
  neighbours: Neighbours;
}): (now: Frame, from: number, to: number) => void {
  const { terrain, screens, cells } = around;
  const { memory } = terrain;
  const kernel = bindToCrowd(KERNEL, around, {
    ...neighbourBindings(around.neighbours),
    SIGHT,
    cellStart: cells.start,
    MOST_FOURS,
    firstOfFour: allocate(memory, Int32Array, MOST_FOURS + 1),
    ringOf: allocate(memory, Int32Array, MOST_FOURS + 4),
    screenEnds: screens.ends,
    screenGate: screens.gate,
    screenRange: screens.range,
    screenCellSize: screens.cellSize,
    screenColumns: screens.columns,
    screenStart: screens.cells.start,
    screenItems: screens.cells.items,
    gateClosed: terrain.openings.lineClosed,
    nearScreens: allocate(memory, Float64Array, 8 * screens.mostInCell),
  });
  return (now, from, to) => kernel(now).list(cells.shape[0], cells.shape[1], from, to);
}
