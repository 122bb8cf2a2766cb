import type { Newcomer } from '../../crowd/crowd.ts';
import type { AreaSampler } from '../../geometry/area-sampler.ts';
import { boundsOf, centreOf, ringContains } from '../../geometry/measure.ts';
import type { Point, Polygon, Ring } from '../../geometry/shapes.ts';
import { sequence, subkey } from '../../maths/random.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NO_TARGET, UNFIT, type Terrain } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import { extentOf } from '../../paint/raster.ts';
import type { Problem } from '../../problems/problem.ts';
import type { CrowdPlan } from '../../project/scenario.ts';
import type { Ground } from '../ground/ground.ts';
import { Prospects } from '../ground/prospects.ts';
import type { Phase } from '../ground/schedule.ts';
import { scatterOverPaint, type PaintedStart } from '../paint/spots.ts';
import { noGround, noRoomForBody, overfull } from '../problems.ts';
import { newcomer } from './arrivals.ts';
import { ANY_DESTINATION } from './goals.ts';
import type { Group } from './groups.ts';
import type { Member } from './members.ts';
import { placeAtPositions } from './positions.ts';
import { latticeSpots, scatter } from './scatter.ts';
import { gatherParties, inStrips, seatBodies, type Seating } from './seating.ts';
import { Occupancy, START_SPACING } from './spacing.ts';
import { keptClear, startArea } from './start-area.ts';

export interface Enrolled {
  group: Group & { plan: CrowdPlan };
  members: Member[];
}

/** The most spots that a source keeps, to let people appear on. */
const SOURCE_SPOTS = 10_000;

/** Puts crowds on the ground as it is in the first phase. */
export class Placer {
  readonly people: Newcomer[] = [];
  readonly problems: Problem[] = [];
  private readonly occupancy: Occupancy;
  private readonly tracer: Tracer;
  private readonly prospects: Prospects;
  private readonly clear: ReturnType<typeof keptClear>;

  constructor(
    private readonly ground: Ground,
    private readonly terrain: Terrain,
    start: Phase,
  ) {
    this.occupancy = new Occupancy(ground.frame.size);
    this.tracer = new Tracer(terrain);
    this.prospects = new Prospects(terrain, start.closedForGood);
    this.clear = keptClear(ground, start.closed.gates);
  }

  /** Given positions go first, then the densest: a thin crowd still finds gaps where areas overlap. */
  place(crowds: Enrolled[]): void {
    for (const crowd of crowds)
      if (crowd.group.plan.positions) this.atPositions(crowd, crowd.group.plan.positions);
    for (const crowd of crowds) if (crowd.group.start) this.overPaint(crowd, crowd.group.start);
    const spread = crowds.flatMap((crowd) => {
      const ring = crowd.group.plan.area;
      return ring ? [{ crowd, ring, area: this.areaOf(crowd, ring) }] : [];
    });
    spread.sort((a, b) => a.area.area / a.crowd.group.count - b.area.area / b.crowd.group.count);
    for (const { crowd, ring, area } of spread) if (area.area > 0) this.overArea(crowd, ring, area);
  }

  /** Where the people of a source may appear. */
  sourceSpots(crowd: Enrolled): Spot[] {
    const area = this.areaOf(crowd, crowd.group.plan.area ?? []);
    if (area.area === 0) return [];
    const spots = latticeSpots(
      area,
      Math.max(0.45, Math.sqrt(area.area / SOURCE_SPOTS)),
      this.ground.locator,
    );
    // A strip can be too thin for the lattice.
    const floor = { locator: this.ground.locator, occupancy: new Occupancy(this.ground.frame.size) };
    return inStrips(spots.length > 1 ? spots : scatter(area, SOURCE_SPOTS, floor, sequence(crowd.group.key)));
  }

  private areaOf({ group, members }: Enrolled, ring: Ring): AreaSampler {
    const { reachableOnly } = group.plan;
    const goals = [...new Set(members.map(({ goal }) => goal))];
    const reaches = (triangle: number): boolean => goals.some((goal) => this.leadsOut(goal, triangle));
    const without = (clear: Polygon[]): AreaSampler =>
      startArea(this.ground, ring, clear, reachableOnly ? reaches : null);
    // Daily life starts on the pavements, if they have room.
    const offRoad = group.strolls ? without([...this.clear, ...this.ground.carriageways]) : null;
    const area = offRoad && offRoad.area > group.count ? offRoad : without(this.clear);
    if (area.area === 0) this.problems.push(noGround(group.id, reachableOnly, centreOf(boundsOf(ring))));
    return area;
  }

  private atPositions(crowd: Enrolled, positions: Point[]): void {
    const placed = placeAtPositions(crowd.group, positions, this.ground, this.occupancy, this.tracer);
    this.problems.push(...placed.problems);
    if (placed.ok)
      this.seat(
        crowd,
        placed.value,
        this.seating((member, spot) => this.fits(member, spot)),
      );
  }

  private overPaint(crowd: Enrolled, start: PaintedStart): void {
    const { group, members } = crowd;
    const { mesh, openings } = this.terrain;
    const goals = [...new Set(members.map(({ goal }) => goal))];
    const accepts = (triangle: number): boolean =>
      openings.targetAt[ANY_DESTINATION][mesh.patch[triangle]] === NO_TARGET &&
      openings.barred[ANY_DESTINATION][mesh.patch[triangle]] === 0 &&
      (!group.plan.reachableOnly || goals.some((goal) => this.leadsOut(goal, triangle)));
    const floor = { ground: this.ground, occupancy: this.occupancy, accepts };
    const spots = scatterOverPaint(start, group.count, floor, sequence(subkey(group.key, -1)));
    if (spots.length < group.count) {
      const { layer, raster } = start.coat;
      this.problems.push(overfull(group.id, group.count, spots.length, centreOf(extentOf(raster, layer))));
    } else {
      this.seatTogether(crowd, spots, (member, spot) => this.fits(member, spot) && accepts(spot.triangle));
    }
  }

  private overArea(crowd: Enrolled, ring: Ring, area: AreaSampler): void {
    const { group, members } = crowd;
    const floor = { locator: this.ground.locator, occupancy: this.occupancy };
    const spots = scatter(area, group.count, floor, sequence(subkey(group.key, -1)));
    const fit = Math.min(spots.length, roomForBodies(members, area.area));
    if (fit < group.count) {
      this.problems.push(overfull(group.id, group.count, fit, centreOf(boundsOf(ring))));
      return;
    }
    const outline = ring.map(this.ground.frame.local);
    const { mesh, openings } = this.terrain;
    this.seatTogether(
      crowd,
      spots,
      (member, spot) =>
        this.fits(member, spot) &&
        openings.targetAt[ANY_DESTINATION][mesh.patch[spot.triangle]] === NO_TARGET &&
        (!group.plan.reachableOnly || this.leadsOut(member.goal, spot.triangle)) &&
        ringContains(outline, spot.x, spot.y),
    );
  }

  private seatTogether(crowd: Enrolled, scattered: Spot[], suits: Seating['suits']): void {
    const seating = this.seating(suits);
    const spots = crowd.group.plan.groupSize ? inStrips(scattered) : scattered;
    if (crowd.group.plan.groupSize) gatherParties(crowd.members, spots, seating);
    this.seat(crowd, spots, seating);
  }

  /** For `reachableOnly`. People with goals of their own start where an exit can be reached, as those lie. */
  private leadsOut(goal: number, triangle: number): boolean {
    return this.prospects.canReach(this.terrain.goals[goal].own ? ANY_DESTINATION : goal, triangle);
  }

  private seating(suits: Seating['suits']): Seating {
    return { occupancy: this.occupancy, tracer: this.tracer, suits };
  }

  private fits({ goal }: Member, { triangle }: Spot): boolean {
    return (this.terrain.openings.barred[goal][this.terrain.mesh.patch[triangle]] & UNFIT) === 0;
  }

  private seat({ group, members }: Enrolled, spots: Spot[], seating: Seating): void {
    const unseated = group.plan.mix ? seatBodies(members, spots, seating, !group.plan.positions) : null;
    if (unseated === null) {
      members.forEach((member, i) => this.people.push(newcomer(member, spots[i])));
    } else {
      const at = this.ground.frame.stored([spots[unseated].x, spots[unseated].y]);
      this.problems.push(noRoomForBody(group.id, members[unseated].profile.id, at));
    }
  }
}

/** Spots are spaced for usual bodies, so wide ones are held against the area itself. */
function roomForBodies(members: Member[], squareMetres: number): number {
  const extra = members.reduce(
    (sum, { profile: { width } }) => sum + width * width - START_SPACING * START_SPACING,
    0,
  );
  const needed = (extra + members.length * START_SPACING * START_SPACING) * (Math.sqrt(3) / 2);
  return extra > 1e-6 ? Math.floor((members.length * (squareMetres + 1)) / needed) : Infinity;
}
