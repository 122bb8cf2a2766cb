import { length } from '../geometry/measure.ts';
import orient from '../kernels/assembly/orient.wasm';
import { Kernel } from '../kernels/kernel.ts';
import { allocate } from '../kernels/memory.ts';
import type { HousedTerrain } from '../navigation/housing.ts';
import { isTight, NOWHERE } from '../navigation/mesh/mesh.ts';
import type { Guide } from '../navigation/router.ts';
import { DANGER, goingOf, NO_GOAL, NO_TARGET, type OwnGoals } from '../navigation/terrain.ts';
import { Tracer } from '../navigation/tracer.ts';
import { bindToCrowd, type PerFrame } from './bind.ts';
import {
  FAR_AWAY,
  Fate,
  LEFT,
  ROWS_PER_BATCH,
  TICKS_PER_SECOND,
  type Crowd,
  type Frame,
  type Tallies,
} from './crowd.ts';
import { AIM_REACHED, type Cues } from './cues.ts';
import { goalAfter, type Itineraries } from './itineraries.ts';
import type { Cohesion } from './parties.ts';

export interface Behaviour {
  /** Targets are numbered: exits, then assembly areas, then waypoints. */
  firstAssemblyArea: number;
  firstWaypoint: number;
  /** From here on come the places where behaviour takes over, such as doors and bus stops. */
  firstPlace: number;
  itineraries: Itineraries;
  cohesion: Cohesion;
  cues: Cues;
}

/** Metres from their own goal at which someone has reached it, if nothing is in the way. */
const OWN_GOAL_REACHED = 1;

/** Ticks for which someone who has left still walks on ahead of the next. */
const LEAVING_TICKS = 2 * TICKS_PER_SECOND;

/**
 * Takes someone off the ground. Their figure walks straight on for a moment: if it vanished, the next
 * would have nobody to follow, and a door would pass more people the closer its exit was drawn.
 */
export function leave(crowd: Crowd, frame: Frame, row: number, tick: number): void {
  crowd.triangle[row] = crowd.wall[row] = NOWHERE;
  crowd.stalled[row] = 0;
  crowd.startTick[row] = tick + LEAVING_TICKS;
  frame.remaining[row] = LEFT;
  if (frame.vx[row] === 0 && frame.vy[row] === 0) frame.x[row] = FAR_AWAY;
}

function stand(frame: Frame, row: number): true {
  frame.headingX[row] = frame.headingY[row] = 0;
  frame.remaining[row] = Infinity;
  return true;
}

interface Functions {
  orient(tick: number, from: number, to: number): number;
  turnAlongWall(edge: number, row: number): void;
}

const KERNEL = new Kernel<Functions>(orient);

/** Decides what each person does next: leave, wait, or walk the way that the router points. */
export class Usher {
  private tracer: Tracer | undefined;

  private plain: Uint8Array | null = null;
  private readonly kernel: PerFrame<Functions>;
  /** The rows that the kernel leaves over. Null if it can take none. */
  private readonly special: Int32Array | null;
  private readonly inCompany: boolean;
  private readonly cued: boolean;
  private readonly uneven: boolean;

  constructor(
    private readonly terrain: HousedTerrain,
    private readonly crowd: Crowd,
    private readonly behaviour: Behaviour,
    private readonly tallies: Tallies,
    private readonly guide: Guide,
  ) {
    const { cues, cohesion } = behaviour;
    this.inCompany = cohesion.pace.length > 0;
    this.cued = cues.pace.length > 0;
    this.uneven = this.cued || goingOf(terrain, NO_GOAL).cost.length > 0;
    const slopes = terrain.ownGoals ? undefined : guide.slopes;
    this.special = slopes ? allocate(terrain.memory, Int32Array, ROWS_PER_BATCH) : null;
    this.kernel = bindToCrowd(
      KERNEL,
      { terrain, crowd },
      {
        special: this.special ?? 0,
        ...(slopes ?? { potentials: 0, marks: 0, costs: 0, tilts: 0 }),
        uneven: Number(this.uneven),
        cuedPace: cues.pace,
        held: cues.held,
        aimX: cues.aimX,
        arrived: cues.arrived,
        partyPace: cohesion.pace,
        veer: cohesion.veer,
        NO_TARGET,
      },
    );
  }

  /** Fills in one batch's bearings in `frame`, which holds the positions at `tick`. */
  orient(tick: number, frame: Frame, from: number, to: number): void {
    const { special } = this;
    const count = special ? this.kernel(frame).orient(tick, from, to) : to - from;
    for (let i = 0; i < count; i++) this.orientRow(tick, frame, special ? special[i] : from + i);
  }

  private orientRow(tick: number, frame: Frame, row: number): void {
    const { triangle, goal, startTick, wall, pace, stalled } = this.crowd;
    const { patch } = this.terrain.mesh;
    const { ownGoals } = this.terrain;
    const here = triangle[row];
    if (here === NOWHERE && tick >= startTick[row]) frame.x[row] = FAR_AWAY;
    if (here === NOWHERE || (patch[here] > 0 && this.leaves(patch[here], frame, row, tick))) return;
    if (ownGoals && this.reachesOwnGoal(ownGoals, frame, row, tick)) return;
    pace[row] = 1;
    if (this.cued ? this.followsCues(tick, frame, row) : tick < startTick[row] && stand(frame, row)) return;
    this.guide.point(goal[row], here, frame, row);
    if (this.uneven)
      this.guide.refine(goal[row], here, frame, row, wall[row] === NOWHERE && stalled[row] === 0);
    if (wall[row] !== NOWHERE) this.kernel(frame).turnAlongWall(wall[row], row);
    if (patch[here] > 0) this.climb(patch[here], frame, row, pace[row]);
    if (this.inCompany) this.keepCompany(frame, row);
  }

  /** As `orient`, but whoever is on plain, open ground keeps their bearings. For walkers that seldom decide. */
  glance(tick: number, before: Frame, frame: Frame, from: number, to: number): void {
    const { triangle, wall } = this.crowd;
    const { mesh } = this.terrain;
    const plain = (this.plain ??= Uint8Array.from(mesh.patch, (patch, here) =>
      Number(patch === 0 && !isTight(mesh, here)),
    ));
    for (let row = from; row < to; row++) {
      const here = triangle[row];
      if (here !== NOWHERE && plain[here] === 1 && wall[row] === NOWHERE)
        frame.remaining[row] = before.remaining[row];
      else this.orientRow(tick, frame, row);
    }
  }

  /** Whether a cue has said where to, so that the router need not. */
  private followsCues(tick: number, frame: Frame, row: number): boolean {
    const { id, goal, triangle, startTick, pace } = this.crowd;
    const { cues } = this.behaviour;
    const person = id[row];
    const patch = this.terrain.mesh.patch[triangle[row]];
    pace[row] = cues.pace[person];
    // Nobody lingers in a danger zone.
    if ((this.terrain.openings.barred[goal[row]][patch] & DANGER) !== 0) return false;
    if (tick < startTick[row]) return stand(frame, row);
    const dx = cues.aimX[person] - frame.x[row];
    const dy = cues.aimY[person] - frame.y[row];
    const away = length(dx, dy);
    if (away > AIM_REACHED) {
      frame.headingX[row] = dx / away;
      frame.headingY[row] = dy / away;
      frame.remaining[row] = away;
      if (patch > 0) this.climb(patch, frame, row, cues.pace[person]);
      return true;
    }
    if (away >= 0 || cues.held[person] !== 0) return stand(frame, row);
    // Whoever has arrived walks on until they are told what to do there.
    frame.remaining[row] = 0;
    return cues.arrived[person] !== NO_TARGET;
  }

  /** Assembly areas fill up, so the main thread admits people to them one by one. */
  private leaves(patch: number, frame: Frame, row: number, tick: number): boolean {
    const { crowd } = this;
    const { firstAssemblyArea, firstWaypoint, itineraries } = this.behaviour;
    const target = this.terrain.openings.targetAt[crowd.goal[row]][patch];
    if (target !== NO_TARGET && this.terrain.goals[crowd.goal[row]].visits) {
      this.behaviour.cues.arrived[crowd.id[row]] = target;
      return false;
    }
    if (target >= this.behaviour.firstPlace) this.behaviour.cues.arrived[crowd.id[row]] = target;
    else if (target >= firstWaypoint) {
      const person = crowd.id[row];
      crowd.goal[row] = goalAfter(itineraries.all[itineraries.of[person]], ++itineraries.reached[person]);
    }
    // Even someone who starts in an exit is there at the start.
    if (target === NO_TARGET || target >= firstAssemblyArea || tick === 0) return false;
    Atomics.add(this.tallies.exits, target, 1);
    this.tallies.fate[crowd.id[row]] = Fate.out;
    leave(crowd, frame, row, tick);
    return true;
  }

  private reachesOwnGoal(own: OwnGoals, frame: Frame, row: number, tick: number): boolean {
    const { id, goal, triangle, startTick } = this.crowd;
    const person = id[row];
    const dx = own.x[person] - frame.x[row];
    const dy = own.y[person] - frame.y[row];
    if (length(dx, dy) > OWN_GOAL_REACHED || tick <= startTick[row] || !this.terrain.goals[goal[row]].own)
      return false;
    const tracer = (this.tracer ??= new Tracer(this.terrain));
    tracer.startAt(frame.x[row], frame.y[row], triangle[row]);
    tracer.go(dx, dy, 0, goal[row]);
    if (length(own.x[person] - tracer.x, own.y[person] - tracer.y) > 0.01) return false;
    Atomics.add(this.tallies.atOwnGoals, 0, 1);
    this.tallies.fate[person] = Fate.out;
    leave(this.crowd, frame, row, tick);
    return true;
  }

  private climb(patch: number, { headingX, headingY }: Frame, row: number, pace: number): void {
    const { slope } = this.terrain.patches[patch];
    if (!slope) return;
    const uphill = headingX[row] * slope.up[0] + headingY[row] * slope.up[1];
    this.crowd.pace[row] = (pace * ((1 + uphill) * slope.upPace + (1 - uphill) * slope.downPace)) / 2;
  }

  private keepCompany({ headingX, headingY }: Frame, row: number): void {
    const { id, pace, wall, stalled } = this.crowd;
    const { cohesion } = this.behaviour;
    pace[row] *= cohesion.pace[id[row]];
    const veer = cohesion.veer[id[row]];
    if (veer === 0 || wall[row] !== NOWHERE || stalled[row] > 0) return;
    const x = headingX[row];
    const y = headingY[row];
    headingX[row] = (x - veer * y) / length(1, veer);
    headingY[row] = (y + veer * x) / length(1, veer);
  }
}
