// The ground nearest to someone who is painted over may be a pocket that is full, such as the top of a step.
import type { Point } from '../../geometry/shapes.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Ground } from '../ground/ground.ts';
import type { Carried } from '../loop/carry.ts';
import { Occupancy, START_SPACING } from '../population/spacing.ts';

/** Squares of spots round each of them, a body's room apart. */
const MOST_RINGS = 100;

/** Lifts those who are off the ground to the nearest free spot, whatever lies between. */
export function displaced(carried: Carried, { locator, frame }: Ground): Carried {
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
