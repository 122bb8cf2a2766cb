// Tells which of the surfaces under the open sky are ground, and which are roofs.
import { HEADROOM } from '../../city/footprint.ts';
import { sidesOfCell, stepOf } from './grid.ts';
import type { HeightMap } from './height-map.ts';
import { levelOfFeet, spreadOut } from './levels.ts';
import { patchesOf, type Patch } from './patches.ts';
import { SOLID, type WalkableSpace } from './space.ts';

interface Ground extends Pick<WalkableSpace, 'modelled' | 'level'> {
  /** The height at which people stand in each cell, or NaN where they cannot. */
  floor: Float32Array;
}

/** Of the model's bounds, which the bounds of its ground must cover. */
const LEAST_COVER = 0.4;

/** Metres from the street's level: for a courtyard, and for land that runs to the model's edge, as a river does. */
const LEVEL = { courtyard: 2, openLand: 0.5 };

/** Square metres. A smaller sheet that hangs in the air is a table, not a road. */
const LEAST_ROAD = 20;

export function openGround(map: HeightMap, modelHeight: number): Ground {
  const { grid, top } = map;
  const patches = patchesOf(map);
  const [streets] = patches
    .filter((patch) => carriesTheModel(patch, map, modelHeight))
    .toSorted((a, b) => likelihood(b) - likelihood(a));
  const floor = new Float32Array(top.length).fill(NaN);
  const open = ({ cells }: Patch): void => {
    for (const cell of cells) floor[cell] = top[cell];
  };

  if (streets) {
    open(streets);
    const level = spreadOut(floor, grid);
    const yards = patches.filter((patch) => patch !== streets && isYard(patch, map, level));
    yards.forEach(open);
    return { modelled: true, floor, level: yards.length > 0 ? spreadOut(floor, grid) : level };
  }
  const level = levelOfFeet(map);
  for (let cell = 0; cell < top.length; cell++) if (Number.isNaN(top[cell])) floor[cell] = level[cell];
  patches.filter((patch) => isYard(patch, map, level) || isPaving(patch, map, level)).forEach(open);
  return { modelled: false, floor, level };
}

/** The ground reaches across the model, and things rise from it. So may a large roof, but on tall walls. */
function carriesTheModel(patch: Patch, map: HeightMap, modelHeight: number): boolean {
  const { bounds, lowest, rising, falling, rim } = patch;
  const cover = ((bounds[2] - bounds[0]) * (bounds[3] - bounds[1])) / map.top.length;
  if (cover < LEAST_COVER) return false;
  if (lowest < HEADROOM) return rising > 0 || rim >= falling;
  if (rising === 0 || (rim === 0 && modelHeight - lowest < lowest)) return false;
  const walled = rimOf(patch, map).filter((cell) => map.top[cell] - map.bottom[cell] > HEADROOM).length;
  return walled <= rim / 2 || rising > rim / 2;
}

/** A roof is mostly bordered by drops, and a river by walls, but a river is the smaller. */
const likelihood = ({ cells, rising, falling }: Patch): number =>
  (cells.length * (rising + 1)) / (rising + falling + 1);

/** Ground that the streets do not reach: walls rise round it, and it lies at their level. */
function isYard({ cells, rising, falling, rim }: Patch, { top }: HeightMap, level: Float32Array): boolean {
  const within = rim > 0 ? LEVEL.openLand : LEVEL.courtyard;
  return rising > falling && cells.some((cell) => Math.abs(top[cell] - level[cell]) <= within);
}

/** A road or a pavement, in a model that has nothing between them. */
function isPaving(patch: Patch, map: HeightMap, level: Float32Array): boolean {
  const { grid, top, bottom } = map;
  const step = stepOf(grid);
  const isLarge = patch.cells.length * grid.cell ** 2 >= LEAST_ROAD;
  return rimOf(patch, map).some((cell) => {
    const isSheet = isLarge && top[cell] - bottom[cell] <= step;
    return Math.abs(top[cell] - level[cell]) < (isSheet ? HEADROOM : step);
  });
}

function rimOf({ cells, rim }: Patch, { grid, top }: HeightMap): Int32Array {
  const sides = sidesOfCell(grid);
  return rim === 0
    ? new Int32Array()
    : cells.filter((cell) => sides.some((side) => Number.isNaN(top[cell + side])));
}

/** Where people cannot stand. That includes the brink of a terrace, or they would walk off it in plan. */
export function blockedCells(
  { grid, top, bottom }: HeightMap,
  { floor, level, modelled }: Ground,
): Uint8Array {
  const [sides, step] = [sidesOfCell(grid), stepOf(grid)];
  const blocked = new Uint8Array(top.length);
  for (let cell = 0; cell < top.length; cell++) {
    if (Number.isNaN(top[cell])) continue;
    if (Number.isNaN(floor[cell])) blocked[cell] = SOLID;
    // Ground that is only inferred has jumps that mean nothing.
    else if (modelled || floor[cell] - Math.max(level[cell], bottom[cell]) > step) {
      for (let side = 0; side < 4; side++)
        if (floor[cell] - floor[cell + sides[side]] > step) blocked[cell] = SOLID;
    }
  }
  return blocked;
}
