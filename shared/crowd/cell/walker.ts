// Tecchia's walker: before stepping into a cell, look whether it is taken; look ahead, and turn in good time.
// No grid is stored. The rows are sorted by squares of 4 × 4 cells, so who is in a cell is found among a few.
import { length } from '../../geometry/measure.ts';
import { unitAt } from '../../maths/angles.ts';
import { uniform } from '../../maths/random.ts';
import { isTight, NOWHERE } from '../../navigation/mesh/mesh.ts';
import { Tracer } from '../../navigation/tracer.ts';
import { cellAt } from '../cells.ts';
import type { Frame } from '../crowd.ts';
import { FASTEST } from '../impatience.ts';
import type { Surroundings, Walker } from '../walker.ts';

/** Per row, from one sorting to the next: the velocity, and the cell that it leads into. */
export interface Plans {
  vx: Float32Array;
  vy: Float32Array;
  /** 1 if that is straight along their heading, which they then follow as it turns. */
  straight: Uint8Array;
  /** `STAYS` for someone who keeps to their own cell. */
  column: Int32Array;
  row: Int32Array;
}

const STAYS = -(2 ** 30);

/** Cells per metre, and seconds per decision. */
const PER_METRE = 2;
const STEP = 0.25;

/** The turns that are tried, to the right first. */
const TURNS = Float64Array.from([0, -30, 30, -60, 60, -90, 90].flatMap((degrees) => unitAt(degrees)));

/** m/s below which someone turns on the spot. */
const STANDING = 0.2;

export class CellWalker implements Walker {
  private readonly tracer: Tracer;
  /** The cosine and sine of the most that one turns in a step. */
  private readonly turn: [number, number];

  constructor(
    private readonly around: Surroundings,
    private readonly values: Record<'lookAhead' | 'turnRate' | 'hesitation', number>,
    private readonly plans: Plans,
  ) {
    this.tracer = new Tracer(around.terrain);
    this.turn = unitAt(values.turnRate * STEP);
  }

  plan(now: Readonly<Frame>, from: number, to: number): void {
    const { plans } = this;
    const { triangle } = this.around.crowd;
    for (let row = from; row < to; row++) {
      const gone = triangle[row] === NOWHERE;
      plans.vx[row] = gone ? now.vx[row] : 0;
      plans.vy[row] = gone ? now.vy[row] : 0;
      plans.column[row] = STAYS;
      plans.straight[row] = 0;
      if (!gone && now.remaining[row] < Infinity) this.choose(now, row);
    }
  }

  /** Of those who want the same cell, the one nearest their goal gets it. */
  commit(now: Readonly<Frame>, from: number, to: number): void {
    const { plans } = this;
    const { start, shape } = this.around.cells;
    for (let row = from; row < to; row++) {
      const column = plans.column[row];
      if (column === STAYS) continue;
      const x = (column + 0.5) / PER_METRE;
      const y = (plans.row[row] + 0.5) / PER_METRE;
      // Everybody who could step in stands in the four squares round the cell's nearest corner of a square.
      const corner = cellAt(x - 1, y - 1, shape[1]);
      for (let k = 0; k < 4; k++) {
        const square = (corner + (k & 1) + (k >> 1) * shape[1]) & shape[0];
        for (let other = start[square]; other < start[square + 1]; other++) {
          if (plans.column[other] !== column || plans.row[other] !== plans.row[row]) continue;
          const lead = now.remaining[row] - now.remaining[other];
          if (lead > 0 || (lead === 0 && other < row)) plans.vx[row] = plans.vy[row] = 0;
        }
      }
    }
  }

  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void {
    const { vx, vy, straight } = this.plans;
    for (let row = from; row < to; row++) {
      const speed = straight[row] === 1 ? length(vx[row], vy[row]) : 0;
      next.vx[row] = speed > 0 ? speed * now.headingX[row] : vx[row];
      next.vy[row] = speed > 0 ? speed * now.headingY[row] : vy[row];
    }
  }

  private choose(now: Readonly<Frame>, row: number): void {
    const { crowd } = this.around;
    const { plans } = this;
    const speed = Math.min(0.999 * FASTEST, crowd.freeSpeed[row] * crowd.pace[row]);
    const moving = length(now.vx[row], now.vy[row]);
    if (moving < STANDING && uniform(crowd.id[row], this.around.cells.sortings[0]) < this.values.hesitation)
      return;

    let wayX = now.headingX[row];
    let wayY = now.headingY[row];
    const [cos, sin] = this.turn;
    const sharp = moving >= STANDING && now.vx[row] * wayX + now.vy[row] * wayY < cos * moving;
    const swerves =
      sharp && crowd.wall[row] === NOWHERE && !isTight(this.around.terrain.mesh, crowd.triangle[row]);
    if (swerves) {
      const left = now.vx[row] * wayY - now.vy[row] * wayX > 0 ? sin : -sin;
      wayX = (now.vx[row] * cos - now.vy[row] * left) / moving;
      wayY = (now.vy[row] * cos + now.vx[row] * left) / moving;
    }

    const { lookAhead } = this.values;
    const ahead = this.occupant(now, row, lookAhead * wayX, lookAhead * wayY);
    const early = ahead !== NOWHERE && now.headingX[ahead] * wayX + now.headingY[ahead] * wayY < 0.5;
    for (let tries = 0; tries < TURNS.length; tries += 2) {
      // With someone in the way further on, straight ahead is tried last but for the sharp turns.
      const turn = early && tries < 6 ? (tries + 2) % 6 : tries;
      const x = wayX * TURNS[turn] - wayY * TURNS[turn + 1];
      const y = wayY * TURNS[turn] + wayX * TURNS[turn + 1];
      const taken = this.occupant(now, row, STEP * speed * x, STEP * speed * y);
      // Two who block each other in a narrow place would stand for ever, so the stuck squeeze past.
      const squeezes =
        taken !== NOWHERE && turn === 0 && crowd.stalled[row] > 1 && !this.queuesBehind(now, row, taken);
      if ((taken !== NOWHERE && !squeezes) || (turn > 0 && !this.isOpen(now, row, x, y))) continue;
      plans.vx[row] = speed * x;
      plans.vy[row] = speed * y;
      plans.straight[row] = turn === 0 && !swerves ? 1 : 0;
      const column = Math.floor(PER_METRE * (now.x[row] + STEP * speed * x));
      plans.row[row] = Math.floor(PER_METRE * (now.y[row] + STEP * speed * y));
      const stays =
        column === Math.floor(PER_METRE * now.x[row]) &&
        plans.row[row] === Math.floor(PER_METRE * now.y[row]);
      plans.column[row] = stays ? STAYS : column;
      return;
    }
  }

  private queuesBehind(
    { headingX, headingY, remaining }: Readonly<Frame>,
    row: number,
    other: number,
  ): boolean {
    return (
      remaining[other] < remaining[row] &&
      headingX[row] * headingX[other] + headingY[row] * headingY[other] > 0
    );
  }

  /** Who is in the cell at an offset from someone, unless it is their own. */
  private occupant({ x, y }: Readonly<Frame>, row: number, dx: number, dy: number): number {
    const { start, shape } = this.around.cells;
    const column = Math.floor(PER_METRE * (x[row] + dx));
    const line = Math.floor(PER_METRE * (y[row] + dy));
    if (column === Math.floor(PER_METRE * x[row]) && line === Math.floor(PER_METRE * y[row])) return NOWHERE;
    const square = cellAt(x[row] + dx, y[row] + dy, shape[1]) & shape[0];
    for (let other = start[square]; other < start[square + 1]; other++) {
      if (Math.floor(PER_METRE * x[other]) === column && Math.floor(PER_METRE * y[other]) === line)
        return other;
    }
    return NOWHERE;
  }

  /** Whether no wall, and no step of a height map, lies within the look-ahead. */
  private isOpen({ x, y }: Readonly<Frame>, row: number, wayX: number, wayY: number): boolean {
    const { tracer } = this;
    const { crowd } = this.around;
    const reach = crowd.stalled[row] > 0 ? 1 / PER_METRE : this.values.lookAhead;
    tracer.startAt(x[row], y[row], crowd.triangle[row]);
    tracer.go(reach * wayX, reach * wayY, 0, crowd.goal[row]);
    return length(tracer.x - x[row], tracer.y - y[row]) > 0.99 * reach;
  }
}
