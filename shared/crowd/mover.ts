// The final step that all walkers share: it keeps people apart and on their side of every wall.
import { length } from '../geometry/measure.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import type { Terrain } from '../navigation/terrain.ts';
import { Tracer } from '../navigation/tracer.ts';
import { FAR_AWAY, TICK, TICKS_PER_SECOND, type Crowd, type Frame, type Tallies } from './crowd.ts';
import { MOST_NEIGHBOURS, type Neighbours } from './neighbours.ts';

/** Metres. No two centres ever come closer. */
export const LEAST_SPACING = 0.22;

/** Metres from the mesh's edge within which someone is touching the wall. */
const TOUCHING = 0.01;

const MOST_SLIDES = 3;

export class Mover {
  private readonly tracer: Tracer;
  /** Per neighbour within reach: the unit vector towards them, and how far one may step along it. */
  private readonly limits = new Float64Array(3 * MOST_NEIGHBOURS);

  constructor(
    private readonly terrain: Terrain,
    private readonly crowd: Crowd,
    private readonly neighbours: Neighbours,
    private readonly tallies: Tallies,
  ) {
    this.tracer = new Tracer(terrain);
  }

  /** Turns the wanted velocities in `next` into positions, and into the velocities that were possible. */
  move(now: Frame, next: Frame, from: number, to: number): void {
    const { triangle } = this.crowd;
    for (let row = from; row < to; row++) {
      if (triangle[row] === NOWHERE) {
        next.x[row] = FAR_AWAY;
        continue;
      }
      next.x[row] = now.x[row] + next.vx[row] * TICK;
      next.y[row] = now.y[row] + next.vy[row] * TICK;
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
    const { x, y, corners, across } = this.terrain.mesh;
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
      if (across[edge] === NOWHERE && side * side < TOUCHING * TOUCHING * (ex * ex + ey * ey)) wall = edge;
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

    next.x[row] = tracer.x;
    next.y[row] = tracer.y;
    next.vx[row] = (tracer.x - x) * TICKS_PER_SECOND;
    next.vy[row] = (tracer.y - y) * TICKS_PER_SECOND;
    triangle[row] = tracer.triangle;
    this.settlesInTriangle(next, row);
    for (let i = 0; i < tracer.gateEdgeCount; i++) {
      const lines = this.terrain.mesh.lineEdges.get(tracer.gateEdges[i]);
      if (lines) for (const { line, sign } of lines) Atomics.add(this.tallies.gates, line, sign);
    }
  }
}
