// Edges and connected components of a height map: the surfaces on which one could walk without a jump.
import type { Bounds } from '../../geometry/shapes.ts';
import { STEEPEST } from './faces.ts';
import { sidesOfCell, stepOf } from './grid.ts';
import type { HeightMap } from './height-map.ts';

export interface Patch {
  cells: Int32Array;
  /** In columns and rows. */
  bounds: Bounds;
  lowest: number;
  /** How many cell sides of its border meet something that rises, something that falls, and empty space. */
  rising: number;
  falling: number;
  rim: number;
}

/** Square metres. A smaller surface is of no use to anybody. */
const LEAST_AREA = 1;

/** Metres over which a slope is told from a kerb. */
const STRIDE = 0.5;

const [EDGE, SMOOTH, TAKEN] = [0, 1, 2];

export function patchesOf(map: HeightMap): Patch[] {
  const { grid, top } = map;
  const [sides, step] = [sidesOfCell(grid), stepOf(grid)];
  const state = smoothCells(map);
  const queue = new Int32Array(top.length);
  const patches: Patch[] = [];
  let end = 0;
  for (let seed = 0; seed < top.length; seed++) {
    if (state[seed] !== SMOOTH) continue;
    const start = end;
    const bounds: Bounds = [Infinity, Infinity, 0, 0];
    const border = { lowest: Infinity, rising: 0, falling: 0, rim: 0 };
    state[seed] = TAKEN;
    queue[end++] = seed;
    for (let next = start; next < end; next++) {
      const cell = queue[next];
      const row = Math.floor(cell / grid.columns);
      bounds[0] = Math.min(bounds[0], cell - row * grid.columns);
      bounds[1] = Math.min(bounds[1], row);
      bounds[2] = Math.max(bounds[2], cell - row * grid.columns + 1);
      bounds[3] = Math.max(bounds[3], row + 1);
      border.lowest = Math.min(border.lowest, top[cell]);
      for (let side = 0; side < 4; side++) {
        const other = cell + sides[side];
        if (state[other] === SMOOTH) {
          state[other] = TAKEN;
          queue[end++] = other;
        } else if (state[other] === EDGE) {
          if (Number.isNaN(top[other])) border.rim++;
          else if (top[other] - top[cell] > step || top[other + sides[side]] - top[cell] > step)
            border.rising++;
          else border.falling++;
        }
      }
    }
    if ((end - start) * grid.cell ** 2 >= LEAST_AREA)
      patches.push({ cells: queue.subarray(start, end), bounds, ...border });
  }
  return patches;
}

/**
 * A cell is an edge if the ground drops from it to the north, south, east or west, or runs steeply through
 * it. Sobel's kernel would mark the pavement beside each wall too, and so narrow every door by two cells.
 */
function smoothCells({ grid, top }: HeightMap): Uint8Array {
  const { columns, cell: size } = grid;
  const step = stepOf(grid);
  const stride = Math.max(1, Math.round(STRIDE / size));
  const steep = Math.max(step, stride * size * STEEPEST);
  const isEdge = (cell: number, side: number): boolean => {
    if (top[cell] - top[cell + side] > step || top[cell] - top[cell - side] > step) return true;
    if (cell < stride * side || cell + stride * side >= top.length) return false;
    const before = top[cell] - top[cell - stride * side];
    const after = top[cell + stride * side] - top[cell];
    return (before > steep && after > steep) || (before < -steep && after < -steep);
  };
  const state = new Uint8Array(top.length);
  for (let cell = 0; cell < top.length; cell++) {
    if (!Number.isNaN(top[cell]) && !isEdge(cell, 1) && !isEdge(cell, columns)) state[cell] = SMOOTH;
  }
  return state;
}
