// Oğuz's way: test the cells against the triangles, then flood from cells that are certainly walkable.
// What the flood does not reach, such as the hollow inside of a house, is blocked.
import { HEADROOM } from '../../city/footprint.ts';
import { sidesOfCell, stepOf } from './grid.ts';
import { blockedCells, openGround } from './ground.ts';
import type { HeightMap } from './height-map.ts';
import { rasterise } from './rasterise.ts';
import type { Scene } from './scene.ts';
import type { WalkableSpace } from './space.ts';
import { Spans } from './spans.ts';

/** Metres that a covered way may lie above or below the nearest open ground. */
const REACH = 4;

/** Rounding must not close an arch that is exactly high enough. */
const CLEAR = HEADROOM - 0.02;

export function fromTriangles(scene: Scene, map: HeightMap): WalkableSpace {
  const { grid } = map;
  const ground = openGround(map, scene.size[2]);
  const { floor, level, modelled } = ground;
  const [sides, step] = [sidesOfCell(grid), stepOf(grid)];

  const spans = new Spans(floor.length, step);
  rasterise(scene.triangles, grid, (cell, low, high, gentle) => {
    const matters = low < level[cell] + REACH + HEADROOM && high > level[cell] - REACH;
    if (matters && Number.isNaN(floor[cell])) spans.add(cell, low, high, gentle);
  });

  const queue = new Int32Array(floor.length);
  let end = 0;
  for (let cell = 0; cell < floor.length; cell++) {
    if (!Number.isNaN(floor[cell])) queue[end++] = cell;
    else if (!modelled) spans.add(cell, level[cell], level[cell], true);
  }
  const seeds = end;
  let underpass: number | undefined;
  for (let next = 0; next < end; next++) {
    const from = queue[next];
    for (let side = 0; side < 4; side++) {
      const cell = from + sides[side];
      if (next >= seeds && floor[cell] - floor[from] >= HEADROOM && !Number.isNaN(map.top[cell]))
        underpass ??= from;
      if (cell < 0 || cell >= floor.length || !Number.isNaN(floor[cell])) continue;
      const isInferred = !modelled && Math.abs(floor[from] - level[from]) <= step;
      const found = spans.floorNear(cell, isInferred ? level[cell] : floor[from], CLEAR);
      if (!(Math.abs(found - level[cell]) <= REACH)) continue;
      floor[cell] = found;
      queue[end++] = cell;
    }
  }
  return { modelled, level, underpass, blocked: blockedCells(map, ground) };
}
