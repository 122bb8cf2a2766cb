// Traces blocked cells into buildings and obstacles, and reads their heights off the height map.
import { AreaSampler } from '../../geometry/area-sampler.ts';
import { distance, polygonArea } from '../../geometry/measure.ts';
import { intersect, subtract, union } from '../../geometry/regions.ts';
import { ringsOf, sidesOf, type Point, type Polygon, type Ring } from '../../geometry/shapes.ts';
import { contoursOf } from './contours.ts';
import { sidesOfCell, type Grid } from './grid.ts';
import type { HeightMap } from './height-map.ts';
import { SOLID, type WalkableSpace } from './space.ts';
import { straighten } from './straighten.ts';

export interface Body extends Polygon {
  kind: 'building' | 'obstacle';
  height: number;
}

/** What a building has at least: metres of height, square metres, and square metres per metre of outline. */
const BUILDING = { height: 2.5, area: 9, girth: 0.6 };

/** Metres, for the brink of a terrace or a pond, which has no height of its own. */
const LEAST_HEIGHT = 0.3;

const SAMPLES = 101;

/** Valid polygons in the scene's coordinates, or null if the mask is too intricate. */
export function trace(mask: Uint8Array, { corner, cell, columns }: Grid): Polygon[] | null {
  const traced = (contour: Ring): Ring =>
    straighten(contour).map(([x, y]) => [corner[0] + x * cell, corner[1] + y * cell]);
  const shapes = contoursOf(mask, columns)?.map(({ outline, holes }) => ({
    outline: traced(outline),
    holes: holes.map(traced).filter((hole) => hole.length > 2),
  }));
  // Where the two faces of a thin wall cross, the union keeps both loops, so the wall stays shut.
  return shapes?.flatMap((shape) => union([shape])) ?? null;
}

export function bodiesOf(map: HeightMap, space: WalkableSpace): Body[] | null {
  const solids = trace(space.blocked, map.grid);
  const low = trace(lowGround(map, space), map.grid);
  if (!solids || !low) return null;
  // Cutting one traced shape in two leaves no crack between a house and the garden wall that meets it.
  const pieces = low.length > 0 ? [...subtract(solids, low), ...intersect(solids, low)] : solids;
  return pieces.map((piece) => {
    const height = heightOf(piece, map, space);
    const area = polygonArea(piece);
    const around = ringsOf(piece)
      .flatMap(sidesOf)
      .reduce((sum, side) => sum + distance(...side), 0);
    const isBuilding = height >= BUILDING.height && area >= BUILDING.area && area >= BUILDING.girth * around;
    return { ...piece, kind: isBuilding ? 'building' : 'obstacle', height };
  });
}

/** The cells that low things block, and the free cells near them, so that the outline passes clear of theirs. */
function lowGround({ grid, top }: HeightMap, { blocked, level }: WalkableSpace): Uint8Array {
  const sides = sidesOfCell(grid);
  const low = new Uint8Array(top.length);
  let front: number[] = [];
  const isTall = (cell: number): boolean =>
    blocked[cell] === SOLID && top[cell] - level[cell] >= BUILDING.height;
  // The foot of a leaning wall is low, but belongs to its building.
  const near = [0, ...sides, ...sides.map((side) => 2 * side)];
  for (let cell = 0; cell < top.length; cell++) {
    if (blocked[cell] !== SOLID || near.some((offset) => isTall(cell + offset))) continue;
    low[cell] = 1;
    if (sides.some((side) => blocked[cell + side] !== SOLID)) front.push(cell);
  }
  for (let round = 0; round < 2; round++) {
    const reached = new Set(front.flatMap((cell) => sides.map((side) => cell + side)));
    front = [...reached].filter((cell) => blocked[cell] !== SOLID && low[cell] === 0);
    for (const cell of front) low[cell] = 1;
  }
  return low;
}

/** The median over the polygon, to a decimetre. */
function heightOf(polygon: Polygon, { grid, top }: HeightMap, { blocked, level }: WalkableSpace): number {
  const cellAt = ([x, y]: Point): number =>
    Math.floor((y - grid.corner[1]) / grid.cell) * grid.columns +
    Math.floor((x - grid.corner[0]) / grid.cell);
  const sampler = new AreaSampler([polygon]);
  const count = sampler.area > 0 ? Math.min(SAMPLES, 5 + Math.ceil(sampler.area)) : 0;
  // Irrational strides spread the points evenly.
  const heights = Array.from({ length: count }, (_, i) =>
    cellAt(sampler.pointAt((i + 0.5) / count, (0.3 + i * 0.7549) % 1, (0.3 + i * 0.5698) % 1)),
  )
    .filter((cell) => blocked[cell] === SOLID)
    .map((cell) => top[cell] - level[cell])
    .toSorted((a, b) => a - b);
  return Math.max(LEAST_HEIGHT, Math.round((heights[heights.length >> 1] ?? 0) * 10) / 10);
}
