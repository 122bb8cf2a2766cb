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
  /** The lowest point of the steep faces alone. */
  foot: Float32Array;
}

export function heightMapOf({ triangles }: Scene, grid: Grid): HeightMap {
  const top = new Float32Array(grid.columns * grid.rows).fill(NaN);
  const [bottom, foot] = [top.slice(), top.slice()];
  rasterise(triangles, grid, (cell, low, high, gentle) => {
    // Written so that NaN loses.
    if (!(top[cell] >= high)) top[cell] = high;
    if (!(bottom[cell] <= low)) bottom[cell] = low;
    if (!gentle && !(foot[cell] <= low)) foot[cell] = low;
  });
  return { grid, top, bottom, foot };
}

/** 1 where the model has anything. */
export function coveredCells({ top }: HeightMap): Uint8Array {
  const covered = new Uint8Array(top.length);
  for (let cell = 0; cell < top.length; cell++) if (!Number.isNaN(top[cell])) covered[cell] = 1;
  return covered;
}

/**
 * A 3 × 3 median in which the middle cell counts seven times. It removes spikes and pinholes as the plain
 * median does, but keeps corners, and fences that are one cell thick up to their gateposts.
 */
export function medianFiltered(map: HeightMap): HeightMap {
  const { top } = map;
  const { columns } = map.grid;
  const around = [-columns - 1, -columns, 1 - columns, -1, 1, columns - 1, columns, columns + 1];
  const filtered = top.slice();
  for (let cell = 0; cell < top.length; cell++) {
    if (Number.isNaN(top[cell])) continue;
    // That median is the cell's own height, held between its lowest and its highest neighbour's.
    let lowest = Infinity;
    let highest = -Infinity;
    for (let i = 0; i < 8; i++) {
      const height = top[cell + around[i]];
      if (height < lowest) lowest = height;
      if (height > highest) highest = height;
    }
    if (lowest <= highest) filtered[cell] = Math.min(highest, Math.max(lowest, top[cell]));
  }
  return { ...map, top: filtered };
}
