// The tick loop. It knows rows, ticks and numbers; `run.ts` puts names and stored coordinates to them.
import { isClear, RowSorter } from '../crowd/cells.ts';
import { TICK, TICKS_PER_SECOND, writeRow, type Frame, type Newcomer } from '../crowd/crowd.ts';
import type { Point } from '../geometry/shapes.ts';
import { FieldPlanner } from '../navigation/field/planner.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import type { Planner } from '../navigation/router.ts';
import { applyClosures, NO_GOAL } from '../navigation/terrain.ts';
import type { Group } from './population/groups.ts';
import type { Occupants } from './population/occupants.ts';
import { Occupancy, START_SPACING } from './population/spacing.ts';
import { Prospects } from './prospects.ts';
import type { Phase } from './schedule.ts';
import { Task } from './tasks.ts';
import { Team, type ThreadPool } from './team.ts';
import type { World } from './world.ts';

/** Rows are sorted, and neighbours listed, once in this many ticks. */
const REGROUP_TICKS = 5;

export interface Setup {
  world: World;
  size: Point;
  phases: Phase[];
  people: Newcomer[];
  occupants: Occupants;
}

export class Simulation {
  tick = 0;
  rows = 0;
  /** The ids of those who are trapped on the ground, and where that befell them. */
  readonly trappedOutdoors: { id: number; at: Point }[] = [];
  readonly trappedIndoors: { group: Group; count: number }[] = [];
  readonly world: World;
  readonly occupants: Occupants;
  private readonly size: Point;
  private readonly phases: Phase[];
  private phaseNumber = -1;
  private regrouped = false;
  private readonly sorter: RowSorter;
  private readonly planner: Planner;
  private readonly team: Team;

  constructor({ world, size, phases, people, occupants }: Setup, pool: ThreadPool | undefined) {
    this.world = world;
    this.size = size;
    this.phases = phases;
    this.occupants = occupants;
    this.sorter = new RowSorter(world.crowd, world.cells, size);
    this.planner = new FieldPlanner(world.terrain, world.field, occupants.doorsteps());
    this.team = new Team(world, pool);
    this.admit(people);
    this.prepareTick();
  }

  get frame(): Frame {
    return this.world.crowd.frames[this.tick & 1];
  }

  get phase(): Phase {
    return this.phases[this.phaseNumber];
  }

  step(): void {
    this.team.run(this.regrouped ? Task.listAndStep : Task.step, this.tick, this.rows);
    this.tick++;
    this.prepareTick();
  }

  dispose(): void {
    this.team.dismiss();
  }

  private prepareTick(): void {
    const { crowd, terrain } = this.world;
    const newPhase = this.phases[this.phaseNumber + 1]?.tick === this.tick;
    if (newPhase) {
      this.phaseNumber++;
      applyClosures(terrain, this.phase.closed);
      this.findTrapped();
    }

    const due = this.tick % REGROUP_TICKS === 0;
    if (due && this.tick > 0) this.letOccupantsOut();
    this.regrouped = due || newPhase;
    if (!this.regrouped) return;
    this.rows = this.sorter.sort(this.frame, this.rows);

    const people = { count: this.rows, triangle: crowd.triangle, goal: crowd.goal };
    if (this.planner.review(this.tick / TICKS_PER_SECOND, people, newPhase)) {
      this.team.run(Task.solve, this.tick, terrain.goals.length);
    }
    if (newPhase) this.team.run(Task.orient, this.tick, this.rows);
  }

  private admit(people: Newcomer[]): void {
    for (const person of people) writeRow(this.world.crowd, this.frame, this.rows++, person);
  }

  private letOccupantsOut(): void {
    const { cells, terrain } = this.world;
    const justOut = new Occupancy(this.size);
    const newcomers = this.occupants.release(REGROUP_TICKS * TICK, ({ x, y, triangle }) => {
      if (terrain.openings.patchBlocked[terrain.mesh.patch[triangle]] === 1) return false;
      if (!justOut.isFree(x, y) || !isClear(cells, this.frame, x, y, START_SPACING)) return false;
      justOut.add(x, y);
      return true;
    });
    this.admit(newcomers);
  }

  /** Trapped is whoever could not leave even if everything that opens later were open now. */
  private findTrapped(): void {
    const { id, goal, triangle } = this.world.crowd;
    const { x, y } = this.frame;
    const prospects = new Prospects(this.world.terrain, this.phase.closedForGood);
    for (let row = 0; row < this.rows; row++) {
      if (triangle[row] === NOWHERE || goal[row] === NO_GOAL) continue;
      if (prospects.canLeave(goal[row], triangle[row])) continue;
      goal[row] = NO_GOAL;
      this.trappedOutdoors.push({ id: id[row], at: [x[row], y[row]] });
    }
    this.trappedIndoors.push(...this.occupants.trap(prospects));
  }
}
