import { defaultDoorways, givenDoorways, type Doorway } from '../../city/entrances.ts';
import type { City } from '../../city/model/city.ts';
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { indexBoxes, type BoxSearch } from '../../geometry/box-index.ts';
import { boundsOf, side } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { View } from '../../navigation/sight.ts';
import { NOTHING_CLOSED, type Terrain } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Building } from '../../project/site.ts';
import type { Ground } from '../ground/ground.ts';
import { Prospects } from '../ground/prospects.ts';
import { blockedEntrance, narrowedEntrance, unusableDoors } from '../problems.ts';
import type { Inlet } from './arrivals.ts';
import { ANY_DESTINATION } from './goals.ts';
import { walkStraight } from './nearby.ts';

/** Metres between people who come out side by side, or one behind the other. */
const SPACING = 0.45;

/** Metres from the wall to the first row of spots. */
const SILL = WALL_CLEARANCE + 0.02;

/** Those who turn along the facade pass over the first row, so up to this many lie behind each other. */
const MOST_ROWS = 4;

/** Finds where buildings' doors meet the ground. It looks at the city alone, never at a scenario or a seed. */
export class DoorFinder {
  readonly problems: Problem[] = [];
  private readonly prospects: Prospects;
  private readonly tracer: Tracer;
  private readonly view: View;
  /** The gates, then the counting lines. */
  private readonly lines: Point[][];
  private readonly linesIn: BoxSearch;

  /** `flow` is in persons/(m·s). */
  constructor(
    private readonly city: City,
    private readonly ground: Ground,
    terrain: Terrain,
    private readonly flow: number,
  ) {
    this.prospects = new Prospects(terrain, NOTHING_CLOSED);
    this.tracer = new Tracer(terrain);
    this.view = new View(ground.screens, new Uint8Array(terrain.forbidden.length));
    this.lines = [...city.site.gates, ...city.site.countingLines].map(({ line }) => line);
    this.linesIn = indexBoxes(this.lines.length, (line) => boundsOf(this.lines[line]));
  }

  doorsOf(building: Building): Inlet[] {
    if (building.entrances.length === 0) return this.ownDoors(building);
    return building.entrances.flatMap((entrance) => {
      const door = this.firstOpen(givenDoorways(building, entrance), () => true);
      if (!door) this.problems.push(blockedEntrance(building.id, entrance.at));
      else if (door.width < entrance.width)
        this.problems.push(narrowedEntrance(building.id, entrance.at, door.width));
      return door ?? [];
    });
  }

  /** Whether it has a door from which an exit can be reached, with everything open. */
  hasWayOut(building: Building): boolean {
    return this.doorsOf(building).some(({ spots }) => this.leadsOut(spots[0]));
  }

  private readonly leadsOut = ({ triangle }: Spot): boolean =>
    this.prospects.canReach(ANY_DESTINATION, triangle);

  /** Those of its rules, or else the default one. A sealed yard is not open ground. */
  private ownDoors(building: Building): Inlet[] {
    const { leadsOut } = this;
    const placed = this.city.doorsOf(building);
    const open = placed.flatMap((one) => this.firstOpen(givenDoorways(building, one), leadsOut) ?? []);
    if (open.length > 0) return open;
    const door = this.firstOpen(defaultDoorways(building), leadsOut);
    if (door && placed.length > 0) this.problems.push(unusableDoors(building.id, placed[0].at));
    return door ? [door] : [];
  }

  private firstOpen(doorways: Doorway[], accepts: (sill: Spot) => boolean): Inlet | null {
    for (const doorway of doorways) {
      const [x, y] = this.ground.frame.local(doorway.at);
      const sill = this.ground.locator.nearest([x + SILL * doorway.out[0], y + SILL * doorway.out[1]], 0.1);
      if (!sill || !accepts(sill)) continue;
      // Looks at a point just off the wall, to find any fence between.
      this.view.lookFrom(sill.x, sill.y);
      const [dx, dy] = [x + 0.003 * doorway.out[0] - sill.x, y + 0.003 * doorway.out[1] - sill.y];
      if (this.view.sees(dx, dy)) return this.inletAt(doorway, sill);
    }
    return null;
  }

  private inletAt({ at, out: [outX, outY], width }: Doorway, sill: Spot): Inlet {
    const lanes = 1 + Math.floor(Math.max(0, width - 2 * WALL_CLEARANCE) / SPACING);
    const inside: Point = [at[0] - WALL_CLEARANCE * outX, at[1] - WALL_CLEARANCE * outY];
    const lines = this.linesBetween(inside, sill);
    const spotAt = (along: number, out: number): Spot[] => {
      const spot = walkStraight(sill, out * outX - along * outY, out * outY + along * outX, this.tracer);
      const from: Point = [inside[0] - along * outY, inside[1] + along * outX];
      // A spot beyond a further gate would let people skip it.
      const skips =
        spot && this.linesBetween(from, spot).some(({ line }) => !lines.some((own) => own.line === line));
      return spot && !skips ? [spot] : [];
    };
    const [front, ...behind] = Array.from({ length: Math.min(lanes + 1, MOST_ROWS) }, (_, row) =>
      Array.from({ length: lanes }, (_lane, lane) =>
        spotAt((lane - (lanes - 1) / 2) * SPACING, row * SPACING),
      ).flat(),
    );
    const forWideBodies = [...this.ground.zones.tight.keys()].flatMap((body) => spotAt(0, body / 2));
    const preferred = front.length > 0 ? front : [sill];
    return {
      spots: [...preferred, ...behind.flat(), ...forWideBodies],
      preferred: preferred.length,
      width,
      rate: Math.min(
        this.flow * width,
        ...lines.map(({ line }) => this.city.site.gates[line]?.rate ?? Infinity),
      ),
      lines,
    };
  }

  /** The gates and counting lines that someone crosses on the way from a stored point to a spot. */
  private linesBetween(from: Point, spot: Spot): Inlet['lines'] {
    const to = this.ground.frame.stored([spot.x, spot.y]);
    const sideOf = (a: Point, b: Point, point: Point): number => Math.sign(side(a, b, point));
    const near = this.linesIn(...boundsOf([from, to])).toSorted((a, b) => a - b);
    return near.flatMap((line) => {
      const points = this.lines[line];
      const crossed = points
        .slice(1)
        .findIndex(
          (b, i) =>
            sideOf(points[i], b, from) * sideOf(points[i], b, to) < 0 &&
            sideOf(from, to, points[i]) !== sideOf(from, to, b),
        );
      return crossed < 0 ? [] : [{ line, sign: sideOf(points[crossed], points[crossed + 1], from) }];
    });
  }
}
