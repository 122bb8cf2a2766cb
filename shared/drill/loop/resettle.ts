import type { Newcomer } from '../../crowd/crowd.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Terrain } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import type { Ground } from '../ground/ground.ts';
import { newcomer } from '../population/arrivals.ts';
import type { Member } from '../population/members.ts';
import { spotsAround } from '../population/nearby.ts';
import { Occupancy, START_SPACING } from '../population/spacing.ts';
import type { Carried } from './carried.ts';

/** Metres within which someone whose ground is painted over finds other ground. */
const REACHES = [1, 8, 64, 512, 65_536];

/** Metres within which they then look for a free spot. */
const ELBOW_ROOM = 15;

/** Squares of spots round each of them, a body's room apart. */
const MOST_RINGS = 100;

/** Everybody where they stood, or else as near as there is room. Null if somebody finds none. */
export function resettle(
  carried: Carried,
  members: readonly Member[],
  ground: Ground,
  terrain: Terrain,
): Newcomer[] | null {
  // The nearest ground may be a pocket that is full, such as the top of a step.
  return (
    settleWithinWalls(carried, members, ground, terrain) ??
    settleWithinWalls(displaced(carried, ground), members, ground, terrain)
  );
}

/** Those who are off the ground go to its nearest edge, and walk from there to a free spot. */
function settleWithinWalls(
  { onGround }: Carried,
  members: readonly Member[],
  ground: Ground,
  terrain: Terrain,
): Newcomer[] | null {
  const { locator } = ground;
  const occupancy = new Occupancy(ground.frame.size);
  const tracer = new Tracer(terrain);
  const spots = onGround.map(({ at: [x, y] }): Spot | undefined => {
    const triangle = locator.triangleAt(x, y);
    if (triangle === NOWHERE) return undefined;
    occupancy.add(x, y);
    return { x, y, triangle };
  });
  const freeSpotNear = (at: Point): Spot | undefined => {
    let edge: Spot | null = null;
    for (const reach of REACHES) edge ??= locator.nearest(at, reach);
    if (!edge || occupancy.isFree(edge.x, edge.y)) return edge ?? undefined;
    for (const spot of spotsAround(edge, tracer, ELBOW_ROOM))
      if (occupancy.isFree(spot.x, spot.y)) return spot;
    return undefined;
  };
  const people: Newcomer[] = [];
  for (const [i, { id, at, startTick }] of onGround.entries()) {
    const spot = spots[i] ?? freeSpotNear(at);
    if (!spot) return null;
    if (!spots[i]) occupancy.add(spot.x, spot.y);
    people.push({ ...newcomer(members[id], spot), startTick });
  }
  return people;
}

/** Lifts those who are off the ground to the nearest free spot, whatever lies between. */
function displaced(carried: Carried, { locator, frame }: Ground): Carried {
  const occupancy = new Occupancy(frame.size);
  const isGround = ([x, y]: Point): boolean => locator.triangleAt(x, y) !== NOWHERE;
  for (const { at } of carried.onGround) if (isGround(at)) occupancy.add(...at);
  const freeSpotNear = ([x, y]: Point): Point => {
    for (let ring = 1; ring <= MOST_RINGS; ring++) {
      for (let along = -ring; along < ring; along++) {
        for (const [east, north] of [
          [along, -ring],
          [ring, along],
          [-along, ring],
          [-ring, -along],
        ]) {
          const spot: Point = [x + east * START_SPACING, y + north * START_SPACING];
          if (!isGround(spot) || !occupancy.isFree(...spot)) continue;
          occupancy.add(...spot);
          return spot;
        }
      }
    }
    return [x, y];
  };
  const onGround = carried.onGround.map((person) =>
    isGround(person.at) ? person : { ...person, at: freeSpotNear(person.at) },
  );
  return { ...carried, onGround };
}
