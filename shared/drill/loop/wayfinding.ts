// Keeps the routes up to date between ticks, and ties those who want the nearest exit to it.
import { goalAfter } from '../../crowd/itineraries.ts';
import { TICKS_PER_SECOND, type Frame } from '../../crowd/crowd.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { traceRoute } from '../../navigation/route.ts';
import type { Heritage, Planner, Router, Traffic, Whereabouts } from '../../navigation/router.ts';
import { NO_GOAL } from '../../navigation/terrain.ts';
import type { Arrivals } from '../population/arrivals.ts';
import type { GoalBook } from '../population/goals.ts';
import { Task } from './tasks.ts';
import type { Team } from './team.ts';
import type { World } from './world.ts';

/** Drafted routes take over after this many ticks, however soon they are ready, so that threads cannot matter. */
const DRAFT_TICKS = TICKS_PER_SECOND;

export class Wayfinding {
  private readonly planner: Planner;
  /** Infinite while there are no drafts. */
  private draftsDue = Infinity;

  constructor(
    private readonly world: World,
    private readonly router: Router,
    private readonly team: Team,
    private readonly choices: GoalBook['choices'],
    arrivals: Arrivals,
    /** Let go at the first update, or every stroke would keep the memory of all before. */
    private heritage: Heritage | undefined,
  ) {
    const starts = [...arrivals.starts(), ...legStarts(world)];
    const elsewhere: Whereabouts = {
      count: starts.length,
      triangle: Int32Array.from(starts, ({ triangle }) => triangle),
      goal: Int32Array.from(starts, ({ goal }) => goal),
    };
    this.planner = router.planner(world.terrain, world.routing.state, elsewhere);
  }

  /** After something opened or closed, the nearest exit may be another. */
  forgetChoices(rows: number): void {
    const { id, goal } = this.world.crowd;
    const { all, of, reached } = this.world.behaviour.itineraries;
    for (let row = 0; row < rows; row++) {
      if (goal[row] !== NO_GOAL) goal[row] = goalAfter(all[of[id[row]]], reached[id[row]]);
    }
  }

  /** The open target at which someone's route ends, or `NO_TARGET`. */
  targetFrom(goal: number, triangle: number): number {
    return this.planner.targetFrom(goal, triangle);
  }

  routeFrom(person: number, goal: number, spot: Spot): Point[] {
    const { terrain, routing } = this.world;
    const guide = this.router.guide(terrain, routing.state, { id: Int32Array.of(person) });
    return this.planner.covers(goal, spot.triangle) ? traceRoute(terrain, guide, goal, spot) : [];
  }

  /** `changed` says that something has opened, closed or begun; `redirected`, that somebody has a new goal. */
  update(tick: number, frame: Frame, rows: number, changed: boolean, redirected: boolean): void {
    const { triangle, goal, freeSpeed, pace } = this.world.crowd;
    const { vx, vy, headingX, headingY, remaining } = frame;
    const traffic: Traffic = {
      count: rows,
      triangle,
      goal,
      vx,
      vy,
      advance: (row) =>
        remaining[row] === Infinity
          ? NaN
          : (vx[row] * headingX[row] + vy[row] * headingY[row]) / (freeSpeed[row] * pace[row]),
    };
    if (changed) {
      this.dropDrafts();
      this.planner.discard();
      if (this.heritage) this.planner.inherit?.(this.heritage);
      this.heritage = undefined;
    }
    // Drafts do not know who has had a new goal since they were begun.
    const adopted = this.adoptDrafts(tick);
    this.review(tick, traffic, changed || ((redirected || adopted) && !this.coversAll(rows)));
    if (this.choices.size > 0 && !this.chooseNearest(rows)) this.review(tick, traffic, true);
  }

  private review(tick: number, traffic: Traffic, urgent: boolean): void {
    const { planner, team } = this;
    if (urgent) this.dropDrafts();
    if (this.draftsDue < Infinity || !planner.review(tick / TICKS_PER_SECOND, traffic, urgent)) return;
    const jobs = planner.jobs ?? this.world.terrain.goals.length;
    if (!urgent && planner.wantsDrafts?.()) {
      team.startAside(Task.draft, jobs);
      this.draftsDue = tick + DRAFT_TICKS;
    } else {
      team.run(Task.solve, tick, jobs);
    }
  }

  /** Returns whether any were due. */
  private adoptDrafts(tick: number): boolean {
    if (tick < this.draftsDue) return false;
    this.team.finishAside();
    this.planner.adoptDrafts?.();
    this.draftsDue = Infinity;
    return true;
  }

  private dropDrafts(): void {
    this.team.dropAside();
    this.draftsDue = Infinity;
  }

  private coversAll(rows: number): boolean {
    const { triangle, goal } = this.world.crowd;
    for (let row = 0; row < rows; row++) {
      if (row > 0 && triangle[row] === triangle[row - 1] && goal[row] === goal[row - 1]) continue;
      if (
        triangle[row] !== NOWHERE &&
        goal[row] !== NO_GOAL &&
        !this.planner.covers(goal[row], triangle[row])
      )
        return false;
    }
    return true;
  }

  /** Returns whether the routes already cover everybody who has chosen. */
  private chooseNearest(rows: number): boolean {
    const { triangle, goal } = this.world.crowd;
    let covered = true;
    for (let row = 0; row < rows; row++) {
      const options = this.choices.get(goal[row]);
      if (!options || triangle[row] === NOWHERE) continue;
      goal[row] = options.get(this.planner.targetFrom(goal[row], triangle[row])) ?? goal[row];
      covered &&= this.choices.has(goal[row]) || this.planner.covers(goal[row], triangle[row]);
    }
    return covered;
  }
}

/** Each waypoint's triangles, with the goals that people take up there. */
function* legStarts({ terrain, behaviour }: World): Generator<{ goal: number; triangle: number }> {
  const { mesh, goals } = terrain;
  const trianglesOf = new Map<number, number[]>();
  mesh.patch.forEach((patch, triangle) => {
    for (const zone of mesh.patchZones[patch]) {
      if (zone < behaviour.firstWaypoint || zone >= behaviour.firstPlace) continue;
      const triangles = trianglesOf.get(zone) ?? [];
      trianglesOf.set(zone, triangles);
      triangles.push(triangle);
    }
  });
  for (const { waypoints, last } of behaviour.itineraries.all) {
    for (const [i, waypoint] of waypoints.entries()) {
      const onward = i + 1 < waypoints.length ? [waypoints[i + 1]] : [waypoints[0], last];
      for (const triangle of trianglesOf.get(goals[waypoint].targets[0]) ?? []) {
        for (const goal of onward) yield { goal, triangle };
      }
    }
  }
}
