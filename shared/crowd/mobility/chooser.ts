// Casburn's choice: the cheapest of a cluster's moves that runs into no wall.
import { length } from '../../geometry/measure.ts';
import { MOVE_SECONDS } from '../../learning/motion/map/reach.ts';
import { turnsOf } from '../../maths/angles.ts';
import { exp } from '../../maths/exp.ts';
import { NO_TARGET } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import type { Frame } from '../crowd.ts';
import { MOST_NEIGHBOURS } from '../neighbours.ts';
import type { Surroundings } from '../walker.ts';
import type { MobilityValues } from './parameters.ts';
import { LEGS, MARK_SIZE, PATH_SIZE, type Repertoire } from './repertoire.ts';

/** Metres by which the target lies beyond where one would get to, so that facing it means something. */
const BEYOND = 2;

/** Along the heading, a move must gain this share of what one could. Without such a rule, people wander or dawdle. */
const LEAST_GAIN = 0.6;

/** The mesh ends where a shoulder touches the wall. A path may be this many metres beyond that, and slide. */
const GRAZE = 0.05;

/** The times in a move at which others are looked for. */
const GLANCES = 3;

/** e to the minus x, in steps of 1/32. Beyond its end, nobody counts. */
const FADING = Float32Array.from({ length: 256 }, (_, i) => exp(-(i + 0.5) / 32));

/** Fractions pass between its methods in fields, as V8 allocates for each that is an argument. */
export class Chooser {
  /** Set these, then `choose`: the vector that the person faces along, and the m/s that they can hope for. */
  facingX = 0.5;
  facingY = 0.5;
  speed = 0.5;
  /** Whether the move chosen may be walked. If not, it is only the one to show while falling back. */
  feasible = false;

  private readonly tracer: Tracer;
  /** As the person sees them, x, y, vx and vy of each neighbour. */
  private readonly others = new Float64Array(4 * MOST_NEIGHBOURS);
  private otherCount = 0;
  /** Of the move in hand: the legs played in 1.5 s at that speed, and its cost. */
  private legs = 0.5;
  private cost = 0.5;
  private readonly point = new Float64Array(MARK_SIZE);
  private at = 0.5;
  /** x and y at its start and at each glance. */
  private readonly route = new Float64Array(2 * (GLANCES + 1));

  constructor(
    private readonly values: MobilityValues,
    private readonly around: Surroundings,
  ) {
    this.tracer = new Tracer(around.terrain);
  }

  /** A cost only grows as its terms are added, so most moves are passed over before the dear tests. */
  choose(now: Readonly<Frame>, row: number, repertoire: Repertoire, pose: number): number {
    const { clusterOf, firstMove, lengths } = repertoire;
    const { distanceWeight, headingWeight, speedWeight } = this.values;
    const { facingX, facingY, point } = this;
    const aheadX = now.headingX[row] * facingX + now.headingY[row] * facingY;
    const aheadY = now.headingY[row] * facingX - now.headingX[row] * facingY;
    const reach = this.speed * MOVE_SECONDS;
    const leastGain = LEAST_GAIN * Math.min(reach, repertoire.longest[clusterOf[pose]]);
    this.lookRound(now, row);
    let best = -1;
    let least = Infinity;
    let shown = firstMove[clusterOf[pose]];
    let leastShown = Infinity;
    for (let move = shown, end = firstMove[clusterOf[pose] + 1]; move < end; move++) {
      // A move that is too fast is slowed down, and so gets less far.
      this.at = this.legs = LEGS * Math.min(1, reach / (lengths[move] + 1e-6));
      this.find(repertoire, move);
      const toX = aheadX * (reach + BEYOND) - point[0];
      const toY = aheadY * (reach + BEYOND) - point[1];
      const angle = turnsOf(
        toX * point[2] + toY * point[3] + 1e-9,
        Math.abs(toY * point[2] - toX * point[3]),
      );
      const pace = speedWeight * Math.abs(lengths[move] - reach);
      const gain = point[0] * aheadX + point[1] * aheadY;
      const far = length(toX, toY);
      // A move is broken off early, so one that puts its turn or its start off would never make them.
      this.at = this.legs / GLANCES;
      this.find(repertoire, move);
      const early = length((aheadX * reach) / GLANCES - point[0], (aheadY * reach) / GLANCES - point[1]);
      this.cost = distanceWeight * (far + GLANCES * early) + headingWeight * 2 * Math.PI * angle + pace;
      if (this.cost < leastShown) {
        leastShown = this.cost;
        shown = move;
      }
      if (this.cost >= least || gain < leastGain) continue;
      if (this.otherCount > 0) this.addProximity(repertoire, move);
      if (this.cost >= least || !this.clearsWalls(now, row, repertoire, move)) continue;
      least = this.cost;
      best = move;
    }
    this.feasible = best >= 0;
    return best >= 0 ? best : shown;
  }

  private lookRound({ x, y, vx, vy }: Readonly<Frame>, row: number): void {
    const { seen, rows } = this.around.neighbours;
    const { facingX, facingY, others } = this;
    let used = 0;
    for (let i = row * MOST_NEIGHBOURS, end = i + seen[row]; i < end; i++) {
      const other = rows[i];
      const dx = x[other] - x[row];
      const dy = y[other] - y[row];
      // It is for those behind to keep clear.
      if (dx * facingX + dy * facingY <= 0) continue;
      others[used++] = dx * facingX + dy * facingY;
      others[used++] = dy * facingX - dx * facingY;
      others[used++] = vx[other] * facingX + vy[other] * facingY;
      others[used++] = vy[other] * facingX - vx[other] * facingY;
    }
    this.otherCount = used / 4;
  }

  /** Writes `point`: the move's mark after `at` legs. */
  private find({ paths }: Repertoire, move: number): void {
    const leg = Math.min(LEGS - 1, Math.floor(this.at));
    const share = this.at - leg;
    const first = PATH_SIZE * move + MARK_SIZE * leg;
    for (let i = 0; i < MARK_SIZE; i++)
      this.point[i] = paths[first + i] + share * (paths[first + MARK_SIZE + i] - paths[first + i]);
  }

  /** Casburn looks only at a move's end. Here each neighbour counts where they are passed most closely. */
  private addProximity(repertoire: Repertoire, move: number): void {
    const { others, point, route } = this;
    for (let glance = 1; glance <= GLANCES; glance++) {
      this.at = (this.legs * glance) / GLANCES;
      this.find(repertoire, move);
      route[2 * glance] = point[0];
      route[2 * glance + 1] = point[1];
    }
    const speed = Math.max(0.1, (repertoire.lengths[move] * this.legs) / (LEGS * MOVE_SECONDS));
    const perMetre = 32 / (this.values.proximityTime * speed);
    const seconds = MOVE_SECONDS / GLANCES;
    for (let i = 0; i < 4 * this.otherCount; i += 4) {
      let nearest = Infinity;
      let x = others[i];
      let y = others[i + 1];
      for (let at = 0; at < 2 * GLANCES; at += 2) {
        const dx = others[i + 2] * seconds - route[at + 2] + route[at];
        const dy = others[i + 3] * seconds - route[at + 3] + route[at + 1];
        const share = Math.max(
          at === 0 ? 0.5 : 0,
          Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy + 1e-9)),
        );
        nearest = Math.min(
          nearest,
          (x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy),
        );
        x += dx;
        y += dy;
      }
      const gap = Math.sqrt(nearest) - this.values.size;
      if (gap < 0) this.cost += this.values.proximity * (1 - gap / this.values.size);
      else if (gap * perMetre < FADING.length)
        this.cost += this.values.proximity * FADING[(gap * perMetre) | 0];
    }
  }

  /** As far as the move gets in 1.5 s, or to the goal. */
  private clearsWalls(now: Readonly<Frame>, row: number, repertoire: Repertoire, move: number): boolean {
    const { tracer, point, facingX, facingY } = this;
    const { crowd, terrain } = this.around;
    const goal = crowd.goal[row];
    const legs = Math.min(this.legs, (LEGS * now.remaining[row]) / (repertoire.lengths[move] + 1e-6));
    tracer.startAt(now.x[row], now.y[row], crowd.triangle[row]);
    for (let leg = 1; leg < legs + 1; leg++) {
      this.at = Math.min(leg, legs);
      this.find(repertoire, move);
      const x = now.x[row] + point[0] * facingX - point[1] * facingY;
      const y = now.y[row] + point[0] * facingY + point[1] * facingX;
      tracer.startAt(tracer.x, tracer.y, tracer.triangle);
      tracer.go(x - tracer.x, y - tracer.y, 2, goal);
      if (terrain.openings.targetAt[goal][terrain.mesh.patch[tracer.triangle]] !== NO_TARGET) return true;
      if (length(x - tracer.x, y - tracer.y) > GRAZE) return false;
    }
    return true;
  }
}
