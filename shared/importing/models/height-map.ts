// The model seen from straight above: Akaydın's depth image, and Tecchia's height map.
import type { Grid } from './grid.ts';
import { rasterise } from './rasterise.ts';
import type { Scene } from './scene.ts';

/** Metres above the model's lowest point, or NaN where it has nothing. */
export interface HeightMap {
  grid: Grid;
  top: Float32Array;
  /** The same, seen from below. */
  bottom: Float32Array;
}

export function heightMapOf({ triangles }: Scene, grid: Grid): HeightMap {
  const top = new Float32Array(grid.columns * grid.rows).fill(NaN);
  const bottom = top.slice();
  rasterise(triangles, grid, (cell, low, high) => {
    // Written so that NaN loses.
    if (!(top[cell] >= high)) top[cell] = high;
    if (!(bottom[cell] <= low)) bottom[cell] = low;
  });
  return { grid, top, bottom };
}

/**
 * A 3 × 3 median in which the middle cell counts five times. It removes spikes and pinholes as the plain
 * median does, but keeps corners and fences that are one cell thick.
 */
export function medianFiltered({ grid, top, bottom }: HeightMap): HeightMap {
  const { columns } = grid;
  const around = [-columns - 1, -columns, 1 - columns, -1, 1, columns - 1, columns, columns + 1];
  const filtered = top.slice();
  for (let cell = 0; cell < top.length; cell++) {
    if (Number.isNaN(top[cell])) continue;
    // That median is the cell's own height, held between its second lowest and second highest neighbours.
    let lowest = Infinity;
    let nextLowest = Infinity;
    let highest = -Infinity;
    let nextHighest = -Infinity;
    for (let i = 0; i < 8; i++) {
      const height = top[cell + around[i]];
      if (height < nextLowest) {
        nextLowest = Math.max(lowest, height);
        lowest = Math.min(lowest, height);
      }
      if (height > nextHighest) {
        nextHighest = Math.min(highest, height);
        highest = Math.max(highest, height);
      }
    }
    if (nextLowest <= nextHighest) filtered[cell] = Math.min(nextHighest, Math.max(nextLowest, top[cell]));
  }
  return { grid, top: filtered, bottom };
}
