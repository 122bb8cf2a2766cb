// The tick loop. It knows rows, ticks and numbers; `run.ts` puts names and stored coordinates to them.
import { isClear } from '../../crowd/cells.ts';
import { Fate, writeRow, type Frame, type Newcomer } from '../../crowd/crowd.ts';
import { Parties } from '../../crowd/parties.ts';
import type { RowSorter } from '../../crowd/sorter.ts';
import { STALL_CHECK_TICKS, StallWatch } from '../../crowd/stalls.ts';
import { Steward } from '../../crowd/turnstiles.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Heritage } from '../../navigation/router.ts';
import { isBarred, linesAreOpen, NO_GOAL, type Closures } from '../../navigation/terrain.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import { Director } from '../behaviour/director.ts';
import type { Floor } from '../behaviour/floor.ts';
import type { Scene } from '../behaviour/scene.ts';
import type { Ground } from '../ground/ground.ts';
import type { Prospects } from '../ground/prospects.ts';
import type { Phase } from '../ground/schedule.ts';
import { AreaMeter } from '../measuring/areas.ts';
import { collectCrossings, LineLog } from '../measuring/lines.ts';
import type { Models } from '../models.ts';
import type { Arrivals } from '../population/arrivals.ts';
import type { GoalBook } from '../population/goals.ts';
import type { Group } from '../population/groups.ts';
import type { Population } from '../population/populate.ts';
import { Occupancy, START_SPACING } from '../population/spacing.ts';
import { Access } from './access.ts';
import type { Carried } from './carried.ts';
import { Shelters } from './shelters.ts';
import { performer, REGROUP_TICKS, Task } from './tasks.ts';
import { Team, type ThreadPool } from './team.ts';
import { Wayfinding } from './wayfinding.ts';
import type { World } from './world.ts';

export interface Setup extends Population {
  site: Site;
  ground: Ground;
  world: World;
  models: Models;
  phases: Phase[];
  choices: GoalBook['choices'];
  partyOf: Int32Array;
  /** Null in a plain drill. */
  scene: Scene | null;
  carried?: Carried;
  heritage?: Heritage;
}

export class Simulation implements Floor {
  tick: number;
  rows = 0;
  /** Those who are trapped on the ground: where that befell them, and the goal that they had. */
  readonly trapped: { id: number; at: Point; goal: number }[] = [];
  /** Per group: how many are trapped before they could appear. */
  readonly heldBack = new Map<Group, number>();
  readonly world: World;
  readonly arrivals: Arrivals;
  readonly shelters: Shelters;
  /** The gates, then the counting lines. */
  readonly lines: LineLog[];
  readonly areas: AreaMeter;
  readonly director: Director | null;
  readonly wayfinding: Wayfinding;
  private readonly size: Point;
  private readonly access: Access;
  private regrouped = false;
  /** Those who have appeared since the rows were last sorted. */
  private justIn: Occupancy;
  private readonly plansAhead: boolean;
  private readonly team: Team;
  private readonly sorter: RowSorter;
  private readonly stalls: StallWatch;
  private readonly parties: Parties;
  private readonly stewards: Steward[];

  /** Call `start` next. */
  constructor(setup: Setup, pool: ThreadPool | undefined) {
    const { site, ground, world, arrivals, models, choices, carried, heritage } = setup;
    const { crowd } = world;
    this.tick = carried?.tick ?? 0;
    this.world = world;
    this.arrivals = arrivals;
    this.size = ground.frame.size;
    this.justIn = new Occupancy(this.size);
    this.shelters = new Shelters(
      world,
      site.assemblyAreas.map(({ capacity }) => capacity ?? Infinity),
      carried?.shelters,
    );
    this.access = new Access(world.terrain, setup.phases, this.shelters);
    this.lines = carried?.lines ?? world.terrain.forbidden.map(() => new LineLog());
    this.areas = new AreaMeter(
      crowd,
      site.measuringAreas.map(({ area }) => area.map(ground.frame.local)),
      ground.walkable,
    );
    const { perform, walker, sorter } = performer(world, models);
    this.plansAhead = walker.plan !== undefined;
    this.team = new Team(world, pool, perform);
    this.sorter = sorter;
    this.wayfinding = new Wayfinding(world, models.router, this.team, choices, arrivals, heritage);
    this.stalls = new StallWatch(crowd);
    this.parties = new Parties(crowd, world.behaviour.cohesion, setup.partyOf);
    this.stewards = site.gates.flatMap(({ rate }, gate) =>
      rate ? [new Steward(world.turnstiles, gate, rate)] : [],
    );

    for (const person of setup.people) writeRow(crowd, this.frame, this.rows++, person);
    this.sortRows();
    this.director = setup.scene && new Director(this, setup.scene);
  }

  get frame(): Frame {
    return this.world.crowd.frames[this.tick & 1];
  }

  get closed(): Closures {
    return this.access.closed;
  }

  get prospects(): Prospects {
    return this.access.prospects;
  }

  /** Like `step`, it throws if a callback fails. */
  start(): void {
    this.enterPhase();
    this.director?.callbacks.start();
    this.prepareTick();
  }

  step(): void {
    if (this.regrouped && this.plansAhead) this.team.run(Task.plan, this.tick, this.rows);
    this.team.run(this.regrouped ? Task.listAndStep : Task.step, this.tick, this.rows);
    this.tick++;
    const { tallies, behaviour } = this.world;
    collectCrossings(tallies.crossings, this.lines, this.tick, behaviour.itineraries.reached);
    for (const steward of this.stewards) {
      steward.update(this.lines[steward.line].leftToRight + this.lines[steward.line].rightToLeft);
    }
    this.enterPhase();
    this.prepareTick();
  }

  dispose(): void {
    this.team.dismiss();
    this.director?.callbacks.dispose();
  }

  countIndoors(group: Group): number {
    return this.arrivals.waitingIn(group).length + (this.heldBack.get(group) ?? 0);
  }

  putDown(person: Newcomer, desperate = true): boolean {
    const { cells, terrain, crowd } = this.world;
    const { goal, x, y, triangle } = person;
    if (isBarred(terrain, terrain.openings, goal, triangle, desperate)) return false;
    if (!this.prospects.canReach(goal, triangle)) return false;
    if (!this.justIn.isFree(x, y) || !isClear(cells, this.frame, x, y, START_SPACING)) return false;
    this.justIn.add(x, y);
    writeRow(crowd, this.frame, this.rows++, person);
    return true;
  }

  private enterPhase(): void {
    const phase = this.access.advance(this.tick);
    if (phase) this.director?.enter(phase);
  }

  private prepareTick(): void {
    const { tick, frame, director } = this;
    let changed = this.applyOpenings();
    this.shelters.admit(tick, frame, this.rows);
    changed = this.applyOpenings() || changed;

    const due = tick % REGROUP_TICKS === 0;
    this.regrouped = due || changed;
    if (this.regrouped) this.justIn = new Occupancy(this.size);
    if (due) this.letArrivalsIn();
    if (this.regrouped && director) {
      director.update();
      changed = this.applyOpenings() || changed;
    }
    if (this.regrouped) this.sortRows();
    // Waypoints and one-way gates can trap someone at any time.
    if (changed || tick % STALL_CHECK_TICKS === 0) this.findTrapped();
    if (tick % STALL_CHECK_TICKS === 0) this.stalls.check(frame, this.rows);
    if (this.regrouped) {
      this.wayfinding.update(tick, frame, this.rows, changed, director?.settle() ?? false);
      this.parties.update(frame, this.rows);
    }
    if (changed) this.team.run(Task.orient, tick, this.rows);
    this.areas.update(tick, frame, this.rows);
  }

  private sortRows(): void {
    this.rows = this.sorter.findOrder(this.frame, this.rows, this.size);
    this.team.run(Task.fillSpares, this.tick, this.rows);
    this.team.run(Task.takeSpares, this.tick, this.rows);
  }

  /** Returns whether anything has opened, closed or begun. */
  private applyOpenings(): boolean {
    const { director } = this;
    if (!this.access.apply(director)) return false;
    this.wayfinding.forgetChoices(this.rows);
    director?.reconsider();
    for (const { group, members } of this.arrivals.trap(this.prospects)) {
      for (const { id } of members) {
        if (director?.keepsIndoors(id, group)) continue;
        this.world.tallies.fate[id] = Fate.trapped;
        this.heldBack.set(group, (this.heldBack.get(group) ?? 0) + 1);
      }
    }
    return true;
  }

  private findTrapped(): void {
    const { id, goal, triangle } = this.world.crowd;
    const { x, y } = this.frame;
    this.director?.roster.findRows();
    for (let row = 0; row < this.rows; row++) {
      if (triangle[row] === NOWHERE || goal[row] === NO_GOAL) continue;
      if (this.prospects.canArrive(id[row], goal[row], triangle[row]) || this.director?.reroute(id[row]))
        continue;
      this.trapped.push({ id: id[row], at: [x[row], y[row]], goal: goal[row] });
      this.world.tallies.fate[id[row]] = Fate.trapped;
      goal[row] = NO_GOAL;
    }
  }

  private letArrivalsIn(): void {
    const { terrain } = this.world;
    this.arrivals.release(this.tick, Math.min(this.tick, REGROUP_TICKS) || 1, {
      isOpen: (lines) => linesAreOpen(terrain, terrain.openings, lines),
      take: (person, lines, desperate) => {
        if (!this.putDown(person, desperate)) return false;
        for (const { line, sign } of lines) this.lines[line].record(person.id, sign, this.tick, 0);
        return true;
      },
    });
  }
}
