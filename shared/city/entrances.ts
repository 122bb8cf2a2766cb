import { distance, signedArea } from '../geometry/measure.ts';
import { sidesOf, withoutRepeats, type Point, type Ring } from '../geometry/shapes.ts';
import type { Building } from '../project/site.ts';
import { footprintOf } from './footprint.ts';
import { WALL_CLEARANCE } from './walkable.ts';

export interface Doorway {
  /** The middle of the door. */
  at: Point;
  width: number;
}

/** Metres, for a building that has no entrances. */
const DEFAULT_WIDTH = 1.8;

/** Where on a wall a door is tried, as shares of its length. */
const PLACES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9];

/**
 * Where a building without entrances could have its door, best first: on its longest outer wall, then on
 * shorter ones, then on its courtyards' walls. Each lies just outside the wall, where a person would stand.
 */
export function defaultDoorways(building: Building): Doorway[] {
  const pieces = footprintOf(building);
  const outer = pieces.flatMap(({ outline }) => wallsOf(outline, true));
  const inner = pieces.flatMap(({ holes }) => holes.flatMap((hole) => wallsOf(hole, false)));
  return [...longestFirst(outer), ...longestFirst(inner)].flatMap(([a, b]) => {
    const out = (WALL_CLEARANCE + 0.05) / distance(a, b);
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    return PLACES.map((share): Doorway => ({
      at: [a[0] + share * dx + out * dy, a[1] + share * dy - out * dx],
      width: DEFAULT_WIDTH,
    }));
  });
}

/** The sides, turned so that the building is on their left. */
function wallsOf(ring: Ring, anticlockwise: boolean): [Point, Point][] {
  const points = withoutRepeats(ring);
  return sidesOf(signedArea(points) > 0 === anticlockwise ? points : points.toReversed());
}

const longestFirst = (walls: [Point, Point][]): [Point, Point][] =>
  walls.toSorted((p, q) => distance(...q) - distance(...p));
