import { band, grow, subtract } from '../geometry/regions.ts';
import { solid, type Polygon } from '../geometry/shapes.ts';
import type { Site } from '../project/site.ts';
import { groundFloorOf } from './footprint.ts';

/** Metres that a person's centre keeps from every wall. An opening must be wider than twice this. */
export const WALL_CLEARANCE = 0.2;

/** The ground inside the boundary that no building, obstacle, water or wall takes. Gates count as open. */
export function walkableGround(site: Site): Polygon[] {
  const solids = [
    ...site.buildings.flatMap(groundFloorOf),
    ...site.obstacles,
    ...site.water,
    ...site.walls.flatMap(({ line, thickness }) => band(line, thickness)),
  ];
  return subtract([solid(site.boundary)], solids);
}

/** Where a person's centre can be. People can get from anywhere in one polygon to anywhere else in it. */
export const standingRoom = (walkable: readonly Polygon[]): Polygon[] => grow(walkable, -WALL_CLEARANCE);
