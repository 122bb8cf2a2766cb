// The final step that all walkers share: it keeps people apart and on their side of every wall.
import { length } from '../geometry/measure.ts';
import move from '../kernels/assembly/move.wasm';
import { Kernel } from '../kernels/kernel.ts';
import { allocate } from '../kernels/memory.ts';
import type { HousedTerrain } from '../navigation/housing.ts';
import { NOWHERE, type LineEdge } from '../navigation/mesh/mesh.ts';
import { mayCross } from '../navigation/terrain.ts';
import { Tracer } from '../navigation/tracer.ts';
import { bindToCrowd, type PerFrame } from './bind.ts';
import { ROWS_PER_BATCH, TICK, TICKS_PER_SECOND, type Crowd, type Frame, type Tallies } from './crowd.ts';
import { MOST_NEIGHBOURS, neighbourBindings, type Neighbours } from './neighbours.ts';
import { mayPass, queueUp, type Turnstiles } from './turnstiles.ts';

/** Metres. No two centres ever come closer. */
export const LEAST_SPACING = 0.22;

/** Metres from the mesh's edge within which someone is touching the wall. */
const TOUCHING = 0.01;

const MOST_SLIDES = 3;

const NO_LINES: readonly LineEdge[] = [];

interface Functions {
  move(from: number, to: number): number;
}

const KERNEL = new Kernel<Functions>(move);

/** The kernel takes the steps that nothing hinders, and this the others. */
export class Mover {
  private readonly kernel: PerFrame<Functions>;
  private readonly hindered: Int32Array;
  private readonly tracer: Tracer;
  /** Per neighbour within reach: the unit vector towards them, and how far one may step along it. */
  private readonly limits = new Float64Array(3 * MOST_NEIGHBOURS);

  constructor(
    private readonly terrain: HousedTerrain,
    private readonly crowd: Crowd,
    private readonly neighbours: Neighbours,
    private readonly tallies: Tallies,
    private readonly turnstiles: Turnstiles,
  ) {
    this.tracer = new Tracer(terrain);
    const hindered = (this.hindered = allocate(terrain.memory, Int32Array, ROWS_PER_BATCH));
    const more = { ...neighbourBindings(neighbours), hindered, LEAST_SPACING, TOUCHING };
    this.kernel = bindToCrowd(KERNEL, { terrain, crowd }, more);
  }

  /** Turns one batch's wanted velocities in `next` into positions, and into the velocities that were possible. */
  move(now: Frame, next: Frame, from: number, to: number): void {
    for (let i = 0, count = this.kernel(now).move(from, to); i < count; i++) {
      const row = this.hindered[i];
      const limits = this.findLimits(now, next, row);
      if (limits > 0 || !this.settlesInTriangle(next, row)) this.moveCarefully(now, next, row, limits);
    }
  }

  /** Each of two people may use half of the room between them, so neither needs to know the other's step. */
  private findLimits({ x, y }: Frame, next: Frame, row: number): number {
    const { count, rows } = this.neighbours;
    const { limits } = this;
    const ownX = x[row];
    const ownY = y[row];
    const reach = LEAST_SPACING + 2 * TICK * (Math.abs(next.vx[row]) + Math.abs(next.vy[row]));
    let used = 0;
    for (let i = row * MOST_NEIGHBOURS, end = i + count[row]; i < end; i++) {
      const dx = x[rows[i]] - ownX;
      const dy = y[rows[i]] - ownY;
      if (dx * dx + dy * dy >= reach * reach) continue;
      const distance = length(dx, dy);
      limits[used++] = dx / distance;
      limits[used++] = dy / distance;
      limits[used++] = Math.max(0, distance - LEAST_SPACING) / 2;
    }
    return used;
  }

  /** Whether the position lies in the person's triangle. Notes the wall that they touch there. */
  private settlesInTriangle(frame: Frame, row: number): boolean {
    const { x, y, corners, across, patch } = this.terrain.mesh;
    const first = 3 * this.crowd.triangle[row];
    let wall = NOWHERE;
    let inside = true;
    let b = corners[first];
    for (let edge = first + 2; edge >= first; edge--) {
      const a = corners[edge];
      const ex = x[b] - x[a];
      const ey = y[b] - y[a];
      const side = ex * (frame.y[row] - y[a]) - ey * (frame.x[row] - x[a]);
      if (side < 0) inside = false;
      if (side * side < TOUCHING * TOUCHING * (ex * ex + ey * ey)) {
        const beyond = across[edge];
        const barred =
          beyond === NOWHERE || this.terrain.openings.barred[this.crowd.goal[row]][patch[beyond]] > 0;
        if (barred && !mayCross(this.terrain, this.terrain.openings, this.crowd.goal[row], edge)) wall = edge;
      }
      b = a;
    }
    this.crowd.wall[row] = wall;
    return inside;
  }

  private moveCarefully(now: Frame, next: Frame, row: number, used: number): void {
    const { tracer, limits } = this;
    const { triangle, goal } = this.crowd;
    const x = now.x[row];
    const y = now.y[row];
    let stepX = next.vx[row] * TICK;
    let stepY = next.vy[row] * TICK;
    for (let i = 0; i < used; i += 3) {
      const excess = Math.max(0, stepX * limits[i] + stepY * limits[i + 1] - limits[i + 2]);
      stepX -= excess * limits[i];
      stepY -= excess * limits[i + 1];
    }
    tracer.startAt(x, y, triangle[row]);
    tracer.go(stepX, stepY, MOST_SLIDES, goal[row]);

    // Sliding past one person or along a wall can lead into another. Then only a part of the step is taken.
    let share = 1;
    for (let i = 0; i < used; i += 3) {
      const approach = (tracer.x - x) * limits[i] + (tracer.y - y) * limits[i + 1];
      if (approach > limits[i + 2] + 1e-9) share = Math.min(share, limits[i + 2] / approach);
    }
    if (share < 1) {
      stepX = share * (tracer.x - x);
      stepY = share * (tracer.y - y);
      tracer.startAt(x, y, triangle[row]);
      tracer.go(stepX, stepY, 0, goal[row]);
    }

    if (tracer.lineEdgeCount > 0) this.crossLines(now, row);

    next.x[row] = tracer.x;
    next.y[row] = tracer.y;
    next.vx[row] = (tracer.x - x) * TICKS_PER_SECOND;
    next.vy[row] = (tracer.y - y) * TICKS_PER_SECOND;
    triangle[row] = tracer.triangle;
    this.settlesInTriangle(next, row);
  }

  /** Reports the lines that the step crosses, or takes it back if a turnstile holds the person. */
  private crossLines(now: Frame, row: number): void {
    const { tracer, turnstiles } = this;
    const { lineEdges } = this.terrain.mesh;
    const person = this.crowd.id[row];
    for (let i = 0; i < tracer.lineEdgeCount; i++) {
      for (const { line } of lineEdges.get(tracer.lineEdges[i]) ?? NO_LINES) {
        if (mayPass(turnstiles, line, person)) continue;
        const onward =
          (tracer.x - now.x[row]) * now.headingX[row] + (tracer.y - now.y[row]) * now.headingY[row];
        if (onward > 0) queueUp(turnstiles, line, person);
        tracer.startAt(now.x[row], now.y[row], this.crowd.triangle[row]);
        return;
      }
    }
    const { crossings } = this.tallies;
    for (let i = 0; i < tracer.lineEdgeCount; i++) {
      for (const { line, sign } of lineEdges.get(tracer.lineEdges[i]) ?? NO_LINES) {
        const at = 1 + 3 * Atomics.add(crossings, 0, 1);
        crossings[at] = person;
        crossings[at + 1] = line;
        crossings[at + 2] = sign;
      }
    }
  }
}
