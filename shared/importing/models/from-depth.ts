// Akaydın's way: median filter, edges, connected components, then dilation of the obstacles.
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { blockedCells, openGround } from './ground.ts';
import { medianFiltered, type HeightMap } from './height-map.ts';
import { CRACK, type WalkableSpace } from './space.ts';

export function fromDepth(depth: HeightMap, modelHeight: number): WalkableSpace {
  const map = medianFiltered(depth);
  const ground = openGround(map, modelHeight);
  const { columns, cell } = map.grid;
  // The paper dilates to keep people off the walls. The engine does that itself, so the margin is taken
  // back, and only the cracks stay closed. A cell that a wall merely touches is part of the margin already.
  const radius = Math.max(0, Math.floor(WALL_CLEARANCE / cell - 0.5));
  const blocked = blockedCells(map, ground);
  const closed = swell(swell(blocked, 1, radius, columns), 0, radius, columns);
  for (let i = 0; i < blocked.length; i++) if (closed[i] > blocked[i]) blocked[i] = CRACK;
  return { modelled: ground.modelled, level: ground.level, blocked };
}

/** Spreads `value` by `radius` cells every way: by squares and diamonds in turn, which is nearly round. */
function swell(mask: Uint8Array, value: 0 | 1, radius: number, columns: number): Uint8Array {
  let swollen = mask;
  for (let round = 0; round < radius; round++) {
    const passes = round % 2 === 0 ? [[1, columns]] : [[1], [columns]];
    for (const sides of passes) swollen = spread(swollen, value, sides);
  }
  return swollen;
}

function spread(mask: Uint8Array, value: 0 | 1, sides: number[]): Uint8Array {
  const result = mask.slice();
  for (const side of sides) {
    for (let cell = side; cell < mask.length; cell++) {
      if (mask[cell] === value) result[cell - side] = value;
      if (mask[cell - side] === value) result[cell] = value;
    }
  }
  return result;
}
