// Contact forces are far too stiff for a plain step of 0.05 s. So each step is linearly implicit: what a contact
// would do in the course of the step counts as more mass along it. Twice that keeps all of a crowd stable at once.
import { WALL_CLEARANCE } from '../../city/walkable.ts';
import { length } from '../../geometry/measure.ts';
import { exp } from '../../maths/exp.ts';
import { View } from '../../navigation/sight.ts';
import { LEFT, TICK, type Frame } from '../crowd.ts';
import { hasRightOfWay } from '../headway/right-of-way.ts';
import { FASTEST, whimOf } from '../impatience.ts';
import { MOST_NEIGHBOURS } from '../neighbours.ts';
import type { Surroundings, Walker } from '../walker.ts';

type Values = Record<
  | 'mass'
  | 'relaxation'
  | 'radius'
  | 'radiusSpread'
  | 'strength'
  | 'range'
  | 'stiffness'
  | 'friction'
  | 'patience',
  number
>;

/** The repulsion is tabled from touching to this many ranges away, where it is a thousandth. */
const CUT_OFF = 7;
const ENTRIES = 256;

const DECAY = Float64Array.from({ length: ENTRIES + 2 }, (_, i) => exp((-CUT_OFF * i) / ENTRIES));

/** Per person, by id. */
export interface Tempers {
  /** From -1 for the slightest to 1 for the stoutest. */
  builds: Float32Array;
  /** The x and y near which they have stayed, and for how many seconds. */
  waits: Float32Array;
}

/**
 * The plain model jams for good. So whoever has stayed within `metres` for some seconds turns sideways and squeezes:
 * first past those who stand or come the other way, then past all if nobody is ahead, and much later past all anyway. The times
 * are in units of the parameter `patience`.
 */
const PATIENCE = { metres: 1, withOncoming: 0.2, inFront: 1, withAll: 3 };

/** The cosine of the angle beyond which someone comes the other way. Those who stand count so too. */
const ONCOMING = 0.01;

// The sums for one person: the force, and the matrix of mass.
const FX = 0;
const FY = 1;
const XX = 2;
const XY = 3;
const YY = 4;

export class SocialWalker implements Walker {
  private readonly sums = new Float64Array(5);
  private readonly walls = new Int32Array(2);
  private readonly view: View;

  constructor(
    private readonly around: Surroundings,
    private readonly values: Values,
    private readonly tempers: Tempers,
  ) {
    this.view = new View(around.screens, around.terrain.openings.lineClosed);
  }

  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void {
    const { crowd } = this.around;
    const { mass, relaxation, patience } = this.values;
    const { sums } = this;
    const { vx, vy, headingX, headingY } = now;
    for (let row = from; row < to; row++) {
      const speed = crowd.freeSpeed[row] * crowd.pace[row];
      const waited = this.wait(now, row) / patience;
      const whim = waited > PATIENCE.withAll ? whimOf(crowd, row) : 0;
      // A whim includes a step back, which is what breaks an arch.
      const onward = whim === 0 ? speed : -speed * Math.abs(whim);
      sums[FX] = (mass * (onward * headingX[row] - speed * whim * headingY[row] - vx[row])) / relaxation;
      sums[FY] = (mass * (onward * headingY[row] + speed * whim * headingX[row] - vy[row])) / relaxation;
      sums[XX] = sums[YY] = mass * (1 + TICK / relaxation);
      sums[XY] = 0;
      const squeezes = this.feelPeople(now, row, waited);
      if (now.remaining[row] !== LEFT) this.feelWalls(now, row, squeezes);

      const scale = TICK / (sums[XX] * sums[YY] - sums[XY] * sums[XY]);
      const x = vx[row] + scale * (sums[YY] * sums[FX] - sums[XY] * sums[FY]);
      const y = vy[row] + scale * (sums[XX] * sums[FY] - sums[XY] * sums[FX]);
      const limit = Math.min(1, (0.999 * FASTEST) / length(x, y));
      next.vx[row] = limit * x;
      next.vy[row] = limit * y;
    }
  }

  private wait({ x, y, remaining }: Readonly<Frame>, row: number): number {
    const { waits } = this.tempers;
    const at = 3 * this.around.crowd.id[row];
    if (remaining[row] < Infinity && length(x[row] - waits[at], y[row] - waits[at + 1]) < PATIENCE.metres) {
      return (waits[at + 2] += TICK);
    }
    waits[at] = x[row];
    waits[at + 1] = y[row];
    return (waits[at + 2] = 0);
  }

  private isInFront({ x, y, remaining }: Readonly<Frame>, row: number): boolean {
    const { crowd, neighbours } = this.around;
    for (let i = row * MOST_NEIGHBOURS, end = i + neighbours.seen[row]; i < end; i++) {
      const other = neighbours.rows[i];
      const near = length(x[other] - x[row], y[other] - y[row]) < PATIENCE.metres;
      if (crowd.goal[other] === crowd.goal[row] && remaining[other] < remaining[row] && near) return false;
    }
    return true;
  }

  private radiusOf(row: number): number {
    const { id, girth } = this.around.crowd;
    return this.values.radius + this.values.radiusSpread * this.tempers.builds[id[row]] + girth[row];
  }

  /** Returns whether they squeeze past walls too: a door's posts alone can hold a slow walker off for good. */
  private feelPeople(now: Readonly<Frame>, row: number, waited: number): boolean {
    const { x, y, vx, vy, headingX, headingY } = now;
    const desperate = waited > PATIENCE.withAll || (waited > PATIENCE.inFront && this.isInFront(now, row));
    let squeezes = desperate;
    const { crowd, neighbours } = this.around;
    const { strength, range } = this.values;
    const own = this.radiusOf(row);
    for (let i = row * MOST_NEIGHBOURS, end = i + neighbours.seen[row]; i < end; i++) {
      const other = neighbours.rows[i];
      const dx = x[row] - x[other];
      const dy = y[row] - y[other];
      const touching = own + this.radiusOf(other);
      const reach = touching + CUT_OFF * range;
      if (dx * dx + dy * dy >= reach * reach || dx * dx + dy * dy === 0) continue;
      // Those who come to one door from its two sides are not in each other's way: they compete.
      const agrees =
        (crowd.goal[row] === crowd.goal[other] && now.remaining[other] < Infinity) ||
        headingX[row] * headingX[other] + headingY[row] * headingY[other] > ONCOMING;
      const presses = agrees
        ? desperate && now.remaining[row] < now.remaining[other]
        : waited > PATIENCE.withOncoming && hasRightOfWay(now, row, other);
      squeezes ||= presses;
      const body = presses ? WALL_CLEARANCE : touching;
      this.feel(dx, dy, body, presses ? 0 : strength, vx[other] - vx[row], vy[other] - vy[row]);
    }
    return squeezes;
  }

  /** The nearest wall and the nearest opposite it, so that a wall of many short sides counts once. */
  private feelWalls({ x, y, vx, vy }: Readonly<Frame>, row: number, stuck: boolean): void {
    const { screens } = this.around;
    const { strength, range } = this.values;
    const { view, walls } = this;
    if (!view.lookFrom(x[row], y[row])) return;
    const body = stuck ? WALL_CLEARANCE : this.radiusOf(row);
    view.flanks(body + CUT_OFF * range, walls, 0);
    for (let i = 0; i < 2 && walls[i] >= 0; i++) {
      const at = 4 * walls[i];
      const ax = x[row] - screens.ends[at];
      const ay = y[row] - screens.ends[at + 1];
      const ex = screens.ends[at + 2] - screens.ends[at];
      const ey = screens.ends[at + 3] - screens.ends[at + 1];
      const share = Math.min(1, Math.max(0, (ax * ex + ay * ey) / (ex * ex + ey * ey)));
      this.feel(ax - share * ex, ay - share * ey, body, stuck ? 0 : strength, -vx[row], -vy[row]);
    }
  }

  /** Something at an offset from which it pushes, touching at `body` metres and moving at `ux`, `uy` against one. */
  private feel(dx: number, dy: number, body: number, strength: number, ux: number, uy: number): void {
    const { range, stiffness, friction } = this.values;
    const { sums } = this;
    const distance = length(dx, dy);
    const entry = (ENTRIES * (distance - body)) / (CUT_OFF * range);
    if (entry >= ENTRIES || distance === 0) return;
    const nx = dx / distance;
    const ny = dy / distance;
    const overlap = Math.max(0, body - distance);
    const low = Math.floor(entry);
    const repulsion =
      strength *
      (entry < 0 ? exp(overlap / range) : DECAY[low] + (entry - low) * (DECAY[low + 1] - DECAY[low]));
    const hardness = TICK * (repulsion / range + (overlap > 0 ? stiffness : 0));
    const grip = friction * overlap;
    const along = repulsion + stiffness * overlap + hardness * (ux * nx + uy * ny);
    const across = grip * (uy * nx - ux * ny);
    sums[FX] += along * nx - across * ny;
    sums[FY] += along * ny + across * nx;
    sums[XX] += 2 * TICK * (hardness * nx * nx + grip * ny * ny);
    sums[XY] += 2 * TICK * (hardness - grip) * nx * ny;
    sums[YY] += 2 * TICK * (hardness * ny * ny + grip * nx * nx);
  }
}
