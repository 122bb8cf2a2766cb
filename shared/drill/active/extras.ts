// The city's people beyond the square. They stroll round what is solid, have no goal and do not see each other.
import { TICK } from '../../crowd/crowd.ts';
import { centreOf } from '../../geometry/measure.ts';
import type { Bounds } from '../../geometry/shapes.ts';
import { turnsOf, unitAt } from '../../maths/angles.ts';
import { keyOf, sequence, subkey, uniform } from '../../maths/random.ts';
import { Acting } from '../behaviour/minds.ts';
import { NEVER } from '../population/members.ts';
import { Approach } from './approach.ts';
import { Footing, type StreetMap } from './street-map.ts';

/** In place of a person of the square. */
export const NOBODY = -1;

/** Headings are counted as in a snapshot. */
const WAYS = 255;
const UNITS = Array.from({ length: WAYS }, (_, way) => unitAt((360 * way) / WAYS));
const EASTS = Float64Array.from(UNITS, ([east]) => east);
const NORTHS = Float64Array.from(UNITS, ([, north]) => north);

/** Ticks between two looks ahead, and how many metres those reach beyond the walk until the next. */
const LOOK_TICKS = 5;
const LOOK_AHEAD = 1;

/** By how much they turn at a time, and their chance of doing so unforced at a look. */
const SWERVE = 8;
const WANDER = 0.04;

/** The share of those near it whom a square that lacks people draws, and the ticks after which it is others. */
const DRAWN = { share: 0.4, ticks: 1200 };

/** The ways that they weigh then, as turns. */
const OUTLOOKS = [0, 32, -32, 64, -64, 96, -96, 127];

/** Metres before a full square within which they turn away, each at a distance of their own, so that no line shows. */
const SHYEST = 40;

/** Each keeps within their own share of the reach, so that a crowd which cannot cover the city thins out. */
const RANGE = { least: 0.7, spread: 0.6 };

/** Tries at finding free ground, and the metres by which each may stray. */
const TRIES = 200;
const STRAY = 25;

export const isWithin = (box: Bounds, x: number, y: number, margin: number): boolean =>
  x > box[0] - margin && y > box[1] - margin && x < box[2] + margin && y < box[3] + margin;

/** Index i is one figure in every array, for the whole preview. While it is in the square, a person plays it. */
export class Extras {
  /** In stored coordinates. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly way: Uint8Array;
  /** m/s. */
  readonly speed: Float32Array;
  readonly role: Uint8Array;
  /** The tick from which it is on the ground. */
  readonly shownFrom: Float64Array;
  readonly player: Int32Array;
  private approach: Approach | null = null;
  private readonly key: number;
  private readonly random: () => number;

  /** They keep within about `reach` metres of the square, which is infinite if they are enough for the whole site. */
  constructor(
    private readonly map: StreetMap,
    readonly count: number,
    private readonly reach: number,
    seed: number,
  ) {
    this.x = new Float64Array(count);
    this.y = new Float64Array(count);
    this.way = new Uint8Array(count);
    this.speed = new Float32Array(count);
    this.role = new Uint8Array(count).fill(Acting.dailyLife);
    this.shownFrom = new Float64Array(count).fill(NEVER);
    this.player = new Int32Array(count).fill(NOBODY);
    this.key = keyOf(seed, 'extras');
    this.random = sequence(keyOf(seed, 'strolls'));
  }

  /** Spreads those whom nobody plays over the ground outside the square. */
  scatter(square: Bounds, speedOf: (figure: number) => number): void {
    const { map, random, x, y } = this;
    const [east, north] = centreOf(square);
    this.approach = new Approach(map, square);
    for (let i = 0; i < this.count; i++) {
      if (this.player[i] !== NOBODY) continue;
      this.speed[i] = speedOf(i);
      this.way[i] = WAYS * random();
      const range = this.rangeOf(i);
      const box = range < Infinity ? [east - range, north - range, east + range, north + range] : map.bounds;
      for (let tries = 0; tries < TRIES; tries++) {
        x[i] = box[0] + random() * (box[2] - box[0]);
        y[i] = box[1] + random() * (box[3] - box[1]);
        if (isWithin(square, x[i], y[i], 0)) continue;
        if (map.footingAt(x[i], y[i]) === Footing.free) this.shownFrom[i] = 0;
        // Those beyond the site wait there for the square to move.
        if (this.shownFrom[i] === 0 || !isWithin(map.bounds, x[i], y[i], 0)) break;
      }
    }
  }

  /** Whoever a move of the square has left out of their range comes in at its other side. */
  gatherRound(square: Bounds): void {
    const { map, random, x, y } = this;
    const [east, north] = centreOf(square);
    this.approach = new Approach(map, square);
    for (let i = 0; i < this.count && this.reach < Infinity; i++) {
      const span = 2 * this.rangeOf(i);
      const wrappedX = x[i] - span * Math.round((x[i] - east) / span);
      const wrappedY = y[i] - span * Math.round((y[i] - north) / span);
      if (this.player[i] !== NOBODY || (wrappedX === x[i] && wrappedY === y[i])) continue;
      [x[i], y[i], this.shownFrom[i]] = [wrappedX, wrappedY, NEVER];
      for (let tries = 0; tries < TRIES && isWithin(map.bounds, wrappedX, wrappedY, 0); tries++) {
        const atX = wrappedX + STRAY * (2 * random() - 1);
        const atY = wrappedY + STRAY * (2 * random() - 1);
        if (map.footingAt(atX, atY) !== Footing.free) continue;
        [x[i], y[i], this.shownFrom[i]] = [atX, atY, 0];
        break;
      }
    }
  }

  /** Whether it could walk on as an extra. A yard that the border cuts through leads nowhere. */
  hasWayOn(i: number): boolean {
    const [x, y] = [this.x[i], this.y[i]];
    return OUTLOOKS.some((turn) => {
      const way = (WAYS + turn) % WAYS;
      return this.map.footingAt(x + LOOK_AHEAD * EASTS[way], y + LOOK_AHEAD * NORTHS[way]) !== Footing.none;
    });
  }

  face(i: number, east: number, north: number): void {
    this.way[i] = Math.round(WAYS * turnsOf(east, north)) % WAYS;
  }

  headingOf(i: number): [east: number, north: number] {
    return UNITS[this.way[i]];
  }

  /** One tick. A square that is not `full` draws some of those near it, and nobody walks into one that is. */
  walk(tick: number, square: Bounds, full: boolean): void {
    const { x, y, way, speed, player, shownFrom } = this;
    for (let i = 0; i < this.count; i++) {
      if (player[i] !== NOBODY || shownFrom[i] > tick) continue;
      if ((i + tick) % LOOK_TICKS === 0) this.steer(i, tick, full ? square : null);
      const toX = x[i] + TICK * speed[i] * EASTS[way[i]];
      const toY = y[i] + TICK * speed[i] * NORTHS[way[i]];
      if (this.map.footingAt(toX, toY) === Footing.none && this.map.footingAt(x[i], y[i]) !== Footing.none)
        continue;
      x[i] = toX;
      y[i] = toY;
    }
  }

  private rangeOf(i: number): number {
    return this.reach * (RANGE.least + RANGE.spread * uniform(this.key, i));
  }

  /** Takes the least turn that is clear, so that they follow a street, or else turns about. */
  private steer(i: number, tick: number, shut: Bounds | null): void {
    const turn = shut ? null : this.turnInwards(i, tick);
    const whim = this.random();
    const wanted = this.way[i] + WAYS + (turn ?? (whim < WANDER / 2 ? SWERVE : whim < WANDER ? -SWERVE : 0));
    const footing = turn === null ? this.map.footingAt(this.x[i], this.y[i]) : Footing.road;
    const least = Math.max(Footing.road, footing);
    const hand = i & 1 ? SWERVE : -SWERVE;
    for (let turns = 0; SWERVE * turns < WAYS; turns++) {
      const way = (wanted + hand * (turns & 1 ? (turns + 1) / 2 : -turns / 2) + WAYS) % WAYS;
      if (!this.isClear(i, way, least, shut)) continue;
      this.way[i] = way;
      return;
    }
    this.way[i] = (wanted + (WAYS >> 1)) % WAYS;
  }

  /** Null for someone who is not drawn. Nobody is who has only just come out. */
  private turnInwards(i: number, tick: number): number | null {
    const { approach } = this;
    const x = this.x[i];
    const y = this.y[i];
    if (!approach || approach.remotenessAt(x, y) === Infinity || tick < this.shownFrom[i] + DRAWN.ticks / 2)
      return null;
    if (uniform(subkey(this.key, Math.floor((tick + i) / DRAWN.ticks)), i) > DRAWN.share) return null;
    const far = LOOK_AHEAD + this.map.cell / 2;
    let [best, least] = [0, Infinity];
    for (const turn of OUTLOOKS) {
      const way = (this.way[i] + WAYS + turn) % WAYS;
      const remoteness = approach.remotenessAt(x + far * EASTS[way], y + far * NORTHS[way]);
      if (remoteness < least) [best, least] = [turn, remoteness];
    }
    return Math.trunc(best / 2);
  }

  private isClear(i: number, way: number, least: number, shut: Bounds | null): boolean {
    const x = this.x[i];
    const y = this.y[i];
    const stride = LOOK_TICKS * TICK * this.speed[i];
    const toX = x + (stride + LOOK_AHEAD) * EASTS[way];
    const toY = y + (stride + LOOK_AHEAD) * NORTHS[way];
    if (this.map.footingAt(toX, toY) < least) return false;
    if (this.map.footingAt(x + stride * EASTS[way], y + stride * NORTHS[way]) < least) return false;
    if (!shut || !isWithin(shut, toX, toY, SHYEST)) return true;
    const shyness = SHYEST * uniform(this.key, this.count + i);
    return isWithin(shut, x, y, shyness)
      ? isWithin(shut, x, y, 0) || !isWithin(shut, toX, toY, 0)
      : !isWithin(shut, toX, toY, shyness);
  }
}
