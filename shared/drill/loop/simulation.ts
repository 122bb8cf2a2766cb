// The tick loop. It knows rows, ticks and numbers; `run.ts` puts names and stored coordinates to them.
import { isClear, RowSorter } from '../../crowd/cells.ts';
import { writeRow, type Frame, type Newcomer } from '../../crowd/crowd.ts';
import { Parties } from '../../crowd/parties.ts';
import { STALL_CHECK_TICKS, StallWatch } from '../../crowd/stalls.ts';
import { Steward } from '../../crowd/turnstiles.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import {
  applyClosures,
  linesAreOpen,
  NO_GOAL,
  NOTHING_CLOSED,
  type Closures,
} from '../../navigation/terrain.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import type { Ground } from '../ground/ground.ts';
import { Prospects } from '../ground/prospects.ts';
import type { Phase } from '../ground/schedule.ts';
import { AreaMeter } from '../measuring/areas.ts';
import { collectCrossings, LineLog } from '../measuring/lines.ts';
import type { Arrivals } from '../population/arrivals.ts';
import type { GoalBook } from '../population/goals.ts';
import type { Group } from '../population/groups.ts';
import type { Population } from '../population/populate.ts';
import { Occupancy, START_SPACING } from '../population/spacing.ts';
import { Shelters } from './shelters.ts';
import { Task } from './tasks.ts';
import { Team, type ThreadPool } from './team.ts';
import { Wayfinding } from './wayfinding.ts';
import type { World } from './world.ts';

/** Rows are sorted, and neighbours listed, once in this many ticks. */
const REGROUP_TICKS = 5;

export interface Setup extends Population {
  site: Site;
  ground: Ground;
  world: World;
  phases: Phase[];
  choices: GoalBook['choices'];
  partyOf: Int32Array;
}

export class Simulation {
  tick = 0;
  rows = 0;
  closed: Closures = NOTHING_CLOSED;
  /** Those who are trapped on the ground: where that befell them, and the goal that they had. */
  readonly trapped: { id: number; at: Point; goal: number }[] = [];
  /** Those who are trapped before they could appear. */
  readonly heldBack: { group: Group; count: number }[] = [];
  readonly world: World;
  readonly arrivals: Arrivals;
  readonly shelters: Shelters;
  /** The gates, then the counting lines. */
  readonly lines: LineLog[];
  readonly areas: AreaMeter;
  private readonly size: Point;
  private readonly phases: Phase[];
  private phaseNumber = 0;
  private prospects: Prospects;
  private regrouped = false;
  private readonly team: Team;
  private readonly sorter: RowSorter;
  private readonly wayfinding: Wayfinding;
  private readonly stalls: StallWatch;
  private readonly parties: Parties;
  private readonly stewards: Steward[];

  constructor(setup: Setup, pool: ThreadPool | undefined) {
    const { site, ground, world, arrivals } = setup;
    const { crowd } = world;
    this.world = world;
    this.arrivals = arrivals;
    this.size = ground.frame.size;
    this.phases = setup.phases;
    this.shelters = new Shelters(
      world,
      site.assemblyAreas.map(({ capacity }) => capacity ?? Infinity),
    );
    this.lines = world.terrain.forbidden.map(() => new LineLog());
    this.areas = new AreaMeter(
      crowd,
      site.measuringAreas.map(({ area }) => area.map(ground.frame.local)),
      ground.walkable,
    );
    this.team = new Team(world, pool);
    this.sorter = new RowSorter(crowd, world.cells, this.size);
    this.wayfinding = new Wayfinding(world, this.team, setup.choices, arrivals);
    this.stalls = new StallWatch(crowd);
    this.parties = new Parties(crowd, world.behaviour.cohesion, setup.partyOf);
    this.stewards = site.gates.flatMap(({ rate }, gate) =>
      rate ? [new Steward(world.turnstiles, gate, rate)] : [],
    );

    this.admit(setup.people);
    this.rows = this.sorter.sort(this.frame, this.rows);
    this.prospects = this.applyOpenings();
    this.prepareTick(true);
  }

  get frame(): Frame {
    return this.world.crowd.frames[this.tick & 1];
  }

  step(): void {
    this.team.run(this.regrouped ? Task.listAndStep : Task.step, this.tick, this.rows);
    this.tick++;
    const { tallies, behaviour } = this.world;
    collectCrossings(tallies.crossings, this.lines, this.tick, behaviour.itineraries.reached);
    for (const steward of this.stewards) {
      steward.update(this.lines[steward.line].leftToRight + this.lines[steward.line].rightToLeft);
    }
    const newPhase = this.phases[this.phaseNumber + 1]?.tick === this.tick;
    if (newPhase) {
      this.phaseNumber++;
      this.prospects = this.applyOpenings();
    }
    this.prepareTick(newPhase);
  }

  dispose(): void {
    this.team.dismiss();
  }

  private prepareTick(newPhase: boolean): void {
    const { tick, frame } = this;
    const filled = this.shelters.admit(tick, frame, this.rows);
    if (filled) this.prospects = this.applyOpenings();
    const changed = newPhase || filled;

    const due = tick % REGROUP_TICKS === 0;
    if (due) this.letArrivalsIn();
    this.regrouped = due || changed;
    if (this.regrouped) this.rows = this.sorter.sort(frame, this.rows);
    // Waypoints and one-way gates can trap someone at any time.
    if (changed || tick % STALL_CHECK_TICKS === 0) this.findTrapped();
    if (tick % STALL_CHECK_TICKS === 0) this.stalls.check(frame, this.rows);
    if (this.regrouped) {
      this.wayfinding.update(tick, frame, this.rows, changed);
      this.parties.update(frame, this.rows);
    }
    if (changed) this.team.run(Task.orient, tick, this.rows);
    this.areas.update(tick, frame, this.rows);
  }

  /** Trapped is whoever could not leave even if everything that opens later were open now. */
  private applyOpenings(): Prospects {
    const { terrain } = this.world;
    const { closed, closedForGood } = this.phases[this.phaseNumber];
    const orFull = ({ gates, targets }: Closures): Closures => ({
      gates,
      targets: new Set([...targets, ...this.shelters.fullSince.keys()]),
    });
    this.closed = orFull(closed);
    applyClosures(terrain, terrain.openings, this.closed);
    this.wayfinding.forgetChoices(this.rows);
    const prospects = new Prospects(terrain, orFull(closedForGood));
    this.heldBack.push(...this.arrivals.trap(prospects));
    return prospects;
  }

  private findTrapped(): void {
    const { id, goal, triangle } = this.world.crowd;
    const { x, y } = this.frame;
    for (let row = 0; row < this.rows; row++) {
      if (triangle[row] === NOWHERE || goal[row] === NO_GOAL) continue;
      if (this.prospects.canReach(goal[row], triangle[row])) continue;
      this.trapped.push({ id: id[row], at: [x[row], y[row]], goal: goal[row] });
      goal[row] = NO_GOAL;
    }
  }

  private admit(people: Newcomer[]): void {
    for (const person of people) writeRow(this.world.crowd, this.frame, this.rows++, person);
  }

  private letArrivalsIn(): void {
    const { cells, terrain } = this.world;
    const justIn = new Occupancy(this.size);
    const ticks = Math.min(this.tick, REGROUP_TICKS) || 1;
    this.arrivals.release(this.tick, ticks, {
      isOpen: (lines) => linesAreOpen(terrain, terrain.openings, lines),
      take: (person, lines) => {
        const { id, goal, x, y, triangle } = person;
        if (terrain.openings.barred[goal][terrain.mesh.patch[triangle]] > 0) return false;
        if (!this.prospects.canReach(goal, triangle)) return false;
        if (!justIn.isFree(x, y) || !isClear(cells, this.frame, x, y, START_SPACING)) return false;
        justIn.add(x, y);
        this.admit([person]);
        for (const { line, sign } of lines) this.lines[line].record(id, sign, this.tick, 0);
        return true;
      },
    });
  }
}
