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

/** In a dense crowd, the nearest hide the others. */
const HEEDED = 5;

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
  private readonly others = new Float64Array(4 * (HEEDED + 1));
  private otherCount = 0;
  /** And their own heading. */
  private aheadX = 0.5;
  private aheadY = 0.5;
  /** Of the move in hand: the legs played by each glance, the metres gained along the heading, and its cost. */
  private readonly legsBy = new Float64Array(GLANCES + 1);
  private gain = 0.5;
  private cost = 0.5;
  /** The cost that it must beat. */
  private bound = 0.5;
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
    const { clusterOf, firstMove, longest } = repertoire;
    const { facingX, facingY } = this;
    this.aheadX = now.headingX[row] * facingX + now.headingY[row] * facingY;
    this.aheadY = now.headingY[row] * facingX - now.headingX[row] * facingY;
    const leastGain = LEAST_GAIN * Math.min(this.speed * MOVE_SECONDS, longest[clusterOf[pose]]);
    this.lookRound(now, row);
    let best = -1;
    this.bound = Infinity;
    let shown = firstMove[clusterOf[pose]];
    let leastShown = Infinity;
    for (let move = shown, end = firstMove[clusterOf[pose] + 1]; move < end; move++) {
      this.rate(repertoire, move);
      if (this.cost < leastShown) {
        leastShown = this.cost;
        shown = move;
      }
      if (this.cost >= this.bound || this.gain < leastGain) continue;
      if (this.otherCount > 0) this.addProximity(repertoire, move);
      if (this.cost >= this.bound || !this.clearsWalls(now, row, repertoire, move)) continue;
      this.bound = this.cost;
      best = move;
    }
    this.feasible = best >= 0;
    return best >= 0 ? best : shown;
  }

  /** Sets `gain`, and `cost` to that of distance, heading and speed. */
  private rate(repertoire: Repertoire, move: number): void {
    const { distanceWeight, headingWeight, speedWeight } = this.values;
    const { aheadX, aheadY, point } = this;
    const reach = this.speed * MOVE_SECONDS;
    this.time(repertoire, move);
    // A move is broken off early, so one that puts off its turn or its start would never make them.
    this.at = this.legsBy[1];
    this.find(repertoire, move);
    const early = length(aheadX * reach - GLANCES * point[0], aheadY * reach - GLANCES * point[1]);
    this.at = this.legsBy[GLANCES];
    this.find(repertoire, move);
    const toX = aheadX * (reach + BEYOND) - point[0];
    const toY = aheadY * (reach + BEYOND) - point[1];
    const turns = turnsOf(toX * point[2] + toY * point[3] + 1e-9, Math.abs(toY * point[2] - toX * point[3]));
    this.gain = point[0] * aheadX + point[1] * aheadY;
    this.cost =
      distanceWeight * (length(toX, toY) + early) +
      headingWeight * 2 * Math.PI * turns +
      speedWeight * Math.abs(repertoire.lengths[move] - reach);
  }

  /** Notes the nearest who are ahead, the nearest first. It is for those behind to keep clear. */
  private lookRound({ x, y, vx, vy }: Readonly<Frame>, row: number): void {
    const { seen, rows } = this.around.neighbours;
    const { facingX, facingY, others } = this;
    let count = 0;
    for (let i = row * MOST_NEIGHBOURS, end = i + seen[row]; i < end; i++) {
      const other = rows[i];
      const dx = x[other] - x[row];
      const dy = y[other] - y[row];
      if (dx * facingX + dy * facingY <= 0) continue;
      const squared = dx * dx + dy * dy;
      let at = 4 * count;
      for (; at > 0 && others[at - 4] * others[at - 4] + others[at - 3] * others[at - 3] > squared; at -= 4)
        for (let k = at; k < at + 4; k++) others[k] = others[k - 4];
      others[at] = dx * facingX + dy * facingY;
      others[at + 1] = dy * facingX - dx * facingY;
      others[at + 2] = vx[other] * facingX + vy[other] * facingY;
      others[at + 3] = vy[other] * facingX - vx[other] * facingY;
      count = Math.min(HEEDED, count + 1);
    }
    this.otherCount = count;
  }

  /** Writes `legsBy`. Each leg is played at the tempo that gives the person's speed, but never in too much of a hurry. */
  private time({ legLengths }: Repertoire, move: number): void {
    const { legsBy } = this;
    const quickest = MOVE_SECONDS / LEGS / this.values.hurry;
    const secondsPerMetre = 1 / this.speed;
    let glance = 1;
    for (let leg = 0, left = MOVE_SECONDS / GLANCES; leg < LEGS && glance <= GLANCES; leg++) {
      const seconds = Math.max(quickest, legLengths[LEGS * move + leg] * secondsPerMetre);
      for (; left <= seconds && glance <= GLANCES; left += MOVE_SECONDS / GLANCES)
        legsBy[glance++] = leg + left / seconds;
      left -= seconds;
    }
    while (glance <= GLANCES) legsBy[glance++] = LEGS;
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
      this.at = this.legsBy[glance];
      this.find(repertoire, move);
      route[2 * glance] = point[0];
      route[2 * glance + 1] = point[1];
    }
    const speed = Math.max(0.1, length(point[0], point[1]) / MOVE_SECONDS);
    const perMetre = 32 / (this.values.proximityTime * speed);
    const seconds = MOVE_SECONDS / GLANCES;
    for (let i = 0; i < 4 * this.otherCount && this.cost < this.bound; i += 4) {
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
    const legs = Math.min(
      this.legsBy[GLANCES],
      (LEGS * now.remaining[row]) / (repertoire.lengths[move] + 1e-6),
    );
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
