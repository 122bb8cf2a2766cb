import { defaultDoorways, type Doorway } from '../../city/entrances.ts';
import { footprintOf } from '../../city/footprint.ts';
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import { ringsOf, sidesOf, withoutRepeats, type Point } from '../../geometry/shapes.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NOTHING_CLOSED, type Terrain } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Building } from '../../project/site.ts';
import type { Ground } from '../ground/ground.ts';
import { blockedEntrance } from '../problems.ts';
import { Prospects } from '../ground/prospects.ts';
import { ANY_DESTINATION } from './goals.ts';
import { walkStraight } from './nearby.ts';

/** Metres between people who come out side by side. */
const DOOR_SPACING = 0.45;

/** Metres from a given entrance within which open ground is sought. */
const ENTRANCE_REACH = 2;

export interface Door {
  width: number;
  /** Where people appear, side by side in front of it. */
  spots: Spot[];
}

/** Finds where buildings' doors meet the ground. It looks at the site alone, never at a scenario or a seed. */
export class DoorFinder {
  readonly problems: Problem[] = [];
  private readonly prospects: Prospects;
  private readonly tracer: Tracer;

  constructor(
    private readonly ground: Ground,
    terrain: Terrain,
  ) {
    this.prospects = new Prospects(terrain, NOTHING_CLOSED);
    this.tracer = new Tracer(terrain);
  }

  doorsOf(building: Building): Door[] {
    if (building.entrances.length === 0) return this.defaultDoor(building);
    return building.entrances.flatMap((entrance) => {
      const spot = this.spotNear(entrance.at, ENTRANCE_REACH);
      if (!spot) this.problems.push(blockedEntrance(building.id, entrance.at));
      return spot ? [this.widen(building, entrance, spot)] : [];
    });
  }

  /** A sealed yard is not open ground. */
  private defaultDoor(building: Building): Door[] {
    for (const doorway of defaultDoorways(building)) {
      const spot = this.spotNear(doorway.at, 0);
      if (spot && this.prospects.canReach(ANY_DESTINATION, spot.triangle))
        return [this.widen(building, doorway, spot)];
    }
    return [];
  }

  private spotNear(point: Point, reach: number): Spot | null {
    return this.ground.locator.nearest(this.ground.frame.local(point), reach);
  }

  private widen(building: Building, { at, width }: Doorway, middle: Spot): Door {
    const [alongX, alongY] = wallDirection(building, at);
    const lanes = 1 + Math.floor(Math.max(0, width - 2 * WALL_CLEARANCE) / DOOR_SPACING);
    const outwards = (metres: number): Spot | null =>
      walkStraight(middle, metres * alongY, -metres * alongX, this.tracer) ??
      walkStraight(middle, -metres * alongY, metres * alongX, this.tracer);
    // A little way out, a walk along the wall does not scrape it.
    const sill = outwards(0.02) ?? middle;
    const spots = Array.from({ length: lanes }, (_, lane) => (lane - (lanes - 1) / 2) * DOOR_SPACING)
      .map((metres) => walkStraight(sill, metres * alongX, metres * alongY, this.tracer))
      .filter((spot) => spot !== null);
    const forWideBodies = [...this.ground.zones.tight.keys()].flatMap((body) => outwards(body / 2) ?? []);
    return { width, spots: [...(spots.length > 0 ? spots : [middle]), ...forWideBodies] };
  }
}

/** The unit vector along the building's wall that is nearest to a point. */
function wallDirection(building: Building, point: Point): Point {
  const sides = footprintOf(building).flatMap(ringsOf).map(withoutRepeats).flatMap(sidesOf);
  const gap = ([a, b]: [Point, Point]): number => distance(point, nearestOnSegment(point, a, b));
  const [a, b] = sides.reduce((best, side) => (gap(side) < gap(best) ? side : best));
  return [(b[0] - a[0]) / distance(a, b), (b[1] - a[1]) / distance(a, b)];
}
