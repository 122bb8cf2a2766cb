// Fast marching on triangles (Kimmel and Sethian): solves |∇potential| = cost outwards from the exits.
import { length } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { triangleOf } from '../mesh/mesh.ts';
import { CLOSED, DANGER, DEPTHS, goingOf, NO_TARGET, UNFIT, type Going, type Terrain } from '../terrain.ts';
import type { Field } from './field.ts';
import { VertexHeap } from './heap.ts';
import { Wedge } from './wedge.ts';

/** Marching goes on this far past the last person, for those who get pushed back. */
const MARGIN = 60;

/** A closed exit counts as this far away, so that it only draws people who have no other. */
const CLOSED_EXIT = 1e6;
const NO_WAY_ON = 2 * CLOSED_EXIT;

/** What a metre against a one-way gate costs. */
const WRONG_WAY = 1e5;

/** What a metre in a danger zone costs: so much that its edge is reached by nearly the shortest way. */
const IN_DANGER = 100;

/** Routes for visits do not heed queues, so they are solved once, for the whole site. */
export const isLasting = ({ goals }: Terrain, goal: number): boolean =>
  goals[goal].visits === true && !goals[goal].heedsQueues;

export class Marcher {
  private readonly heap = new VertexHeap();
  private readonly settled: Uint8Array;
  private readonly inZones: number[] = [];
  private potential: Float64Array = new Float64Array(0);
  private barred: Uint8Array = new Uint8Array(0);
  private heedsQueues = true;
  private going: Going;
  private waiting = 0;
  /** If not 0, marching keeps to the patches that are barred for this reason. */
  private within = 0;
  private readonly wedge: Wedge;

  constructor(
    private readonly terrain: Terrain,
    private readonly field: Field,
  ) {
    this.going = goingOf(terrain, 0);
    this.wedge = new Wedge(field.flow?.slowest ?? 1, field.flow?.timeShare ?? 0);
    this.settled = new Uint8Array(terrain.mesh.x.length);
    terrain.mesh.patch.forEach((patch, triangle) => patch > 0 && this.inZones.push(triangle));
  }

  solve(goal: number): void {
    const { mesh, openings, goals } = this.terrain;
    const { wanted, work } = this.field;
    const lasting = isLasting(this.terrain, goal);
    if (lasting && work[goal] > 0) return;
    this.waiting = wanted[goal].includes(1) ? count(wanted[goal]) : 0;
    if (this.waiting === 0 && work[goal] === 0) return;
    if (lasting) this.waiting = Infinity;
    this.going = goingOf(this.terrain, goal);
    this.potential = this.field.potential[goal].fill(Infinity);
    this.barred = openings.barred[goal];
    this.heedsQueues = goals[goal].heedsQueues;
    this.settled.fill(0);
    this.heap.size = 0;
    work[goal] = 0;
    this.field.solves[goal]++;
    if (this.waiting === 0) return;

    for (const triangle of this.inZones) {
      const patch = mesh.patch[triangle];
      if (openings.targetAt[goal][patch] !== NO_TARGET && this.barred[patch] === 0) this.seed(triangle, 0);
    }
    work[goal] = 1 + this.march(wanted[goal], CLOSED | UNFIT | DANGER);
    if (this.waiting === 0) return;

    // Whoever has no open way goes to wait at the closed gate or exit that would be theirs.
    const targets = new Set(goals[goal].targets);
    const theirs = mesh.patchZones.map((zones) => zones.some((zone) => targets.has(zone)));
    for (const triangle of this.inZones) {
      const patch = mesh.patch[triangle];
      if (theirs[patch] && (this.barred[patch] & ~CLOSED) === 0) this.seed(triangle, CLOSED_EXIT);
      if (this.barred[patch] === CLOSED) this.resumeIn(triangle, UNFIT | DANGER);
    }
    work[goal] += this.march(wanted[goal], UNFIT | DANGER);
    if (this.waiting === 0) return;

    // Danger zones come last, so that no way from outside leads through one.
    for (const depth of DEPTHS) if (this.waiting > 0) work[goal] += this.marchInDanger(wanted[goal], depth);
  }

  /** Over the ground that lies in just so many zones. Where no way leads on from its edge, that edge will do. */
  private marchInDanger(wanted: Uint8Array, depth: number): number {
    const { corners, fans, patch } = this.terrain.mesh;
    const isIn = (triangle: number): boolean => (this.barred[patch[triangle]] & depth) !== 0;
    const triangles = this.inZones.filter(isIn);
    const obeyed = UNFIT | (DANGER & ~(2 * depth - 1));
    this.within = depth;
    for (const triangle of triangles) this.resumeIn(triangle, obeyed);
    let visited = this.march(wanted, obeyed);
    for (const triangle of triangles) {
      for (const vertex of corners.subarray(3 * triangle, 3 * triangle + 3)) {
        const fan = fans.items.subarray(fans.start[vertex], fans.start[vertex + 1]);
        if (this.settled[vertex] === 0 && fan.some((corner) => !isIn(triangleOf(corner))))
          this.offer(vertex, NO_WAY_ON);
      }
    }
    if (this.waiting > 0) visited += this.march(wanted, obeyed);
    this.within = 0;
    return visited;
  }

  private resumeIn(triangle: number, obeyed: number): void {
    const { corners } = this.terrain.mesh;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      if (this.settled[corners[corner]] === 1) this.spread(corners[corner], obeyed);
    }
  }

  private seed(triangle: number, value: number): void {
    const { threat } = this.going;
    for (let k = 0; k < 3; k++) {
      const vertex = this.terrain.mesh.corners[3 * triangle + k];
      this.offer(vertex, threat.length > 0 ? value + threat[vertex] : value);
    }
  }

  private offer(vertex: number, value: number): void {
    if (value >= this.potential[vertex]) return;
    this.potential[vertex] = value;
    this.heap.push(vertex, value);
  }

  /** Keeps out of patches that are barred for an `obeyed` reason. Returns how many vertices it settled. */
  private march(wanted: Uint8Array, obeyed: number): number {
    const { heap, settled, potential } = this;
    let visited = 0;
    let limit = Infinity;
    while (heap.size > 0) {
      const vertex = heap.pop();
      if (settled[vertex] === 1) continue;
      if (potential[vertex] > limit) break;
      settled[vertex] = 1;
      visited++;
      if (wanted[vertex] === 1 && --this.waiting === 0) limit = potential[vertex] + MARGIN;
      this.spread(vertex, obeyed);
    }
    return visited;
  }

  private spread(vertex: number, obeyed: number): void {
    const { x, y, corners, fans, patch } = this.terrain.mesh;
    const { settled, potential } = this;
    const here = potential[vertex];
    const { cost: painted, tilt } = this.going;
    const flow = this.heedsQueues ? this.field.flow : undefined;
    for (let i = fans.start[vertex]; i < fans.start[vertex + 1]; i++) {
      const corner = fans.items[i];
      const triangle = (corner / 3) | 0;
      const k = corner - 3 * triangle;
      const a = corners[k === 2 ? corner - 2 : corner + 1];
      const b = corners[k === 0 ? corner + 2 : corner - 1];
      const done = settled[a] + settled[b];
      if (done === 2 || (this.within !== 0 && (this.barred[patch[triangle]] & this.within) === 0)) continue;
      let cost = this.heedsQueues ? this.field.cost[triangle] : 1;
      if (painted.length > 0) cost *= painted[triangle];
      if (patch[triangle] > 0) {
        if ((this.barred[patch[triangle]] & obeyed) !== 0) continue;
        if ((this.barred[patch[triangle]] & DANGER) !== 0) cost = IN_DANGER;
        const { slope, oneWay } = this.terrain.patches[patch[triangle]];
        if (slope) cost *= 2 / (slope.upPace + slope.downPace);
        if (oneWay) {
          this.offerAgainst(oneWay, vertex, a, cost);
          this.offerAgainst(oneWay, vertex, b, cost);
          continue;
        }
      }
      const target = settled[a] === 1 ? b : a;
      const other = a + b - target;
      const tilted = tilt.length > 0 && (tilt[2 * triangle] !== 0 || tilt[2 * triangle + 1] !== 0);
      if (tilted || (flow !== undefined && flow.blend[triangle] > 0)) {
        this.offerDirected(triangle, vertex, target, other, cost);
        if (done === 0) this.offerDirected(triangle, vertex, other, target, cost);
        continue;
      }
      const tx = x[target] - x[vertex];
      const ty = y[target] - y[vertex];
      const ox = x[other] - x[vertex];
      const oy = y[other] - y[vertex];
      if (done === 1) {
        this.offer(target, here + riseAcross(tx, ty, ox, oy, potential[other] - here, cost));
      } else {
        this.offer(target, here + cost * length(tx, ty));
        this.offer(other, here + cost * length(ox, oy));
      }
    }
  }

  private offerDirected(triangle: number, from: number, to: number, other: number, cost: number): void {
    const { x, y } = this.terrain.mesh;
    const { wedge, potential } = this;
    const across = this.settled[other] === 1;
    wedge.tx = x[to] - x[from];
    wedge.ty = y[to] - y[from];
    wedge.ox = x[other] - x[from];
    wedge.oy = y[other] - y[from];
    wedge.rise = across ? potential[other] - potential[from] : 0;
    wedge.cost = cost;
    const { tilt } = this.going;
    wedge.tiltX = tilt.length > 0 ? tilt[2 * triangle] : 0;
    wedge.tiltY = tilt.length > 0 ? tilt[2 * triangle + 1] : 0;
    const flow = this.heedsQueues ? this.field.flow : undefined;
    wedge.blend = flow ? flow.blend[triangle] : 0;
    wedge.flowX = flow ? flow.x[triangle] : 0;
    wedge.flowY = flow ? flow.y[triangle] : 0;
    this.offer(to, potential[from] + (across ? wedge.leastRise() : wedge.riseVia(0)));
  }

  /** The front runs against the walkers, so at a one-way gate it may only run against the gate's way. */
  private offerAgainst([wayX, wayY]: Point, from: number, to: number, cost: number): void {
    if (this.settled[to] === 1) return;
    const { x, y } = this.terrain.mesh;
    const wrong = Math.max(0, (x[to] - x[from]) * wayX + (y[to] - y[from]) * wayY - 0.002);
    this.offer(
      to,
      this.potential[from] + cost * length(x[to] - x[from], y[to] - y[from]) + WRONG_WAY * wrong,
    );
  }
}

function count(flags: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < flags.length; i++) sum += flags[i];
  return sum;
}

/**
 * The potential at (`tx`, `ty`), given 0 at the origin and `rise` at (`ox`, `oy`):
 * that of a straight front, if it arrives from between those two.
 */
function riseAcross(tx: number, ty: number, ox: number, oy: number, rise: number, cost: number): number {
  const squared = ox * ox + oy * oy;
  const slack = cost * cost * squared - rise * rise;
  if (slack > 0) {
    const root = Math.sqrt(slack);
    const along = tx * ox + ty * oy;
    const height = Math.abs(tx * oy - ty * ox);
    const foot = along * root - height * rise;
    if (foot > 0 && foot < squared * root) return (rise * along + height * root) / squared;
  }
  return cost * length(tx, ty);
}
