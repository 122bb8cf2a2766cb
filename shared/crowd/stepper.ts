import { length } from '../geometry/measure.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import type { Bearing, Guide } from '../navigation/router.ts';
import { NO_EXIT, type Terrain } from '../navigation/terrain.ts';
import { FAR_AWAY, TICK, type Crowd, type Frame } from './crowd.ts';
import { Mover } from './mover.ts';
import { MOST_NEIGHBOURS, type Neighbours } from './neighbours.ts';
import { Surroundings, type Velocity, type Walker } from './walker.ts';

/** Sums that all threads add to. Whole numbers, so the order of adding cannot matter. */
export interface Tallies {
  /** People out, per exit. */
  exits: Int32Array;
  /** Crossings from the left less those from the right, per gate. */
  gates: Int32Array;
}

/** Metres from the mesh's edge within which someone is touching the wall. */
const TOUCHING = 0.01;

/** m/s towards the goal below which someone is held up. */
const HELD_UP = 0.08;

/** Takes people through a tick, one at a time: perceive, steer, move, then ask the way. */
export class Stepper {
  private readonly around = new Surroundings();
  private readonly velocity: Velocity = { x: 0.5, y: 0.5 };
  private readonly bearing: Bearing = { x: 0.5, y: 0.5, remaining: 0.5 };
  private readonly mover: Mover;

  constructor(
    private readonly terrain: Terrain,
    private readonly crowd: Crowd,
    private readonly neighbours: Neighbours,
    private readonly tallies: Tallies,
    private readonly walker: Walker,
    private readonly guide: Guide,
  ) {
    this.mover = new Mover(terrain);
  }

  step(tick: number, row: number, now: Frame, next: Frame): void {
    const { crowd, around, velocity } = this;
    const { tracer } = this.mover;
    if (crowd.triangle[row] === NOWHERE) {
      next.x[row] = FAR_AWAY;
      return;
    }
    const x = now.x[row];
    const y = now.y[row];
    this.perceive(row, now);
    this.walker.steer(now, around, velocity);
    this.mover.move(x, y, crowd.triangle[row], crowd.goal[row], around, velocity);
    if (tracer.gateEdgeCount > 0) this.countCrossings();

    const vx = (tracer.x - x) / TICK;
    const vy = (tracer.y - y) / TICK;
    next.x[row] = tracer.x;
    next.y[row] = tracer.y;
    next.vx[row] = vx;
    next.vy[row] = vy;
    crowd.triangle[row] = tracer.triangle;
    const advancing = vx * now.headingX[row] + vy * now.headingY[row] > HELD_UP;
    crowd.heldUp[row] = advancing ? Math.max(0, crowd.heldUp[row] - TICK) : crowd.heldUp[row] + TICK;
    this.orient(tick + 1, row, next);
  }

  /** Lets someone out if they stand in an exit of theirs; else gives them their heading for `tick`. */
  orient(tick: number, row: number, frame: Frame): void {
    const { crowd, bearing } = this;
    const { mesh, openings } = this.terrain;
    const triangle = crowd.triangle[row];
    if (triangle === NOWHERE) return;
    const patch = mesh.patch[triangle];
    if (patch > 0 && openings.exitAt[crowd.goal[row]][patch] !== NO_EXIT) {
      Atomics.add(this.tallies.exits, openings.exitAt[crowd.goal[row]][patch], 1);
      crowd.triangle[row] = NOWHERE;
      frame.x[row] = FAR_AWAY;
    } else if (tick < crowd.startTick[row]) {
      frame.headingX[row] = frame.headingY[row] = crowd.heldUp[row] = 0;
      frame.remaining[row] = Infinity;
    } else {
      this.guide.point(crowd.goal[row], triangle, frame.x[row], frame.y[row], bearing);
      this.feelForWall(triangle, frame.x[row], frame.y[row]);
      this.turnAlongWall();
      frame.headingX[row] = bearing.x;
      frame.headingY[row] = bearing.y;
      frame.remaining[row] = bearing.remaining;
    }
  }

  private perceive(row: number, { x, y }: Frame): void {
    const { around, crowd } = this;
    const { rows } = this.neighbours;
    around.row = row;
    around.freeSpeed = crowd.freeSpeed[row];
    around.heldUp = crowd.heldUp[row];
    around.count = this.neighbours.count[row];
    for (let i = 0; i < around.count; i++) {
      const other = rows[row * MOST_NEIGHBOURS + i];
      const dx = x[other] - x[row];
      const dy = y[other] - y[row];
      around.rows[i] = other;
      around.dx[i] = dx;
      around.dy[i] = dy;
      around.distance[i] = length(dx, dy);
    }
    if (around.count > 0) this.feelForWall(crowd.triangle[row], x[row], y[row]);
    else around.wallX = around.wallY = 0;
  }

  private feelForWall(triangle: number, px: number, py: number): void {
    const { x, y, corners, across } = this.terrain.mesh;
    const { around } = this;
    around.wallX = around.wallY = 0;
    for (let k = 0; k < 3; k++) {
      if (across[3 * triangle + k] !== NOWHERE) continue;
      const a = corners[3 * triangle + k];
      const b = corners[3 * triangle + (k === 2 ? 0 : k + 1)];
      const ex = x[b] - x[a];
      const ey = y[b] - y[a];
      const inside = ex * (py - y[a]) - ey * (px - x[a]);
      if (inside * inside > TOUCHING * TOUCHING * (ex * ex + ey * ey)) continue;
      around.wallX = -ey / length(ex, ey);
      around.wallY = ex / length(ex, ey);
    }
  }

  /** A heading into a wall becomes one along it, so that following a wall costs no speed. */
  private turnAlongWall(): void {
    const { bearing } = this;
    const { wallX, wallY } = this.around;
    if (bearing.x * wallX + bearing.y * wallY >= 0) return;
    const way = bearing.x * wallY - bearing.y * wallX >= 0 ? 1 : -1;
    bearing.x = way * wallY;
    bearing.y = -way * wallX;
  }

  private countCrossings(): void {
    const { gateEdges, gateEdgeCount } = this.mover.tracer;
    for (let i = 0; i < gateEdgeCount; i++) {
      const lines = this.terrain.mesh.lineEdges.get(gateEdges[i]);
      if (lines) for (const { line, sign } of lines) Atomics.add(this.tallies.gates, line, sign);
    }
  }
}
