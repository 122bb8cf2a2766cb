import { band, grow, intersect, subtract } from '../geometry/regions.ts';
import { solid, type Polygon } from '../geometry/shapes.ts';
import type { Site } from '../project/site.ts';
import { groundFloorOf } from './footprint.ts';
import { groundOfFurniture } from './furniture/furniture.ts';

/** Metres that a person's centre keeps from every wall. An opening must be wider than twice this. */
export const WALL_CLEARANCE = 0.2;

/** Whatever takes ground: buildings, obstacles, water, furniture and walls. They may overlap. */
export const solidsOf = (site: Site): Polygon[] => [
  ...site.buildings.flatMap(groundFloorOf),
  ...site.obstacles,
  ...site.water,
  ...site.furniture.map(groundOfFurniture),
  ...site.walls.flatMap(({ line, thickness }) => band(line, thickness)),
];

/** The ground inside the boundary that nothing takes. Gates count as open. */
export const walkableGround = (site: Site): Polygon[] => subtract([solid(site.boundary)], solidsOf(site));

/** Where a person's centre can be. People can get from anywhere in one polygon to anywhere else in it. */
export const standingRoom = (walkable: readonly Polygon[]): Polygon[] => grow(walkable, -WALL_CLEARANCE);

/** The ground over which a density is counted: outside the ways out and, if asked, joined to one. */
export function groundToFill(walkable: Polygon[], waysOut: Polygon[], reachableOnly: boolean): Polygon[] {
  const open = subtract(walkable, waysOut);
  if (!reachableOnly) return open;
  const sealed = standingRoom(walkable).filter((piece) => intersect([piece], waysOut).length === 0);
  return subtract(open, grow(sealed, WALL_CLEARANCE));
}
