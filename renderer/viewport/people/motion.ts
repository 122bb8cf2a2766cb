import type { Snapshot } from '../../../shared/drill/result.ts';
import { figureOf } from '../../../shared/figures/casting.ts';
import { fraction, mix, TURN } from '../../../shared/figures/vectors.ts';
import { statureOf } from '../../../shared/figures/wardrobe.ts';

/** Over more simulated seconds than this, a straight line would take people through walls. */
const LONGEST_GLIDE = 1.5;

/** Milliseconds. A longer wait between snapshots was a pause. */
const LONGEST_INTERVAL = 400;

/** m/s. Whoever seems faster has gone in at one door and come out of another. */
const FASTEST = 12;

/** Snapshots give speeds in steps of this many m/s. */
export const SPEED_STEP = 0.02;

/** m/s. Slower people look where they mean to go, so that jostling does not spin them. */
const JOSTLE = 0.3;

/** Seconds in which most of a turn is made. */
const TURNING = 0.15;

/** The numbers of a person's bearing: a unit vector that they face along, m/s, and cycles of their gait. */
export const BEARING = { east: 0, north: 1, speed: 2, cycles: 3, size: 4 } as const;

const EASTS = Float32Array.from({ length: 256 }, (_, code) => Math.cos((TURN * (code - 1)) / 255));
const NORTHS = Float32Array.from({ length: 256 }, (_, code) => Math.sin((TURN * (code - 1)) / 255));

/** What motion must know of the figures. */
export interface Strides {
  /** Writes everybody's look. */
  dress(snapshot: Snapshot, looks: Uint16Array): void;
  /** Metres to a cycle, by 256 times the figure plus the speed in steps. */
  readonly strides: Float32Array;
}

class Moment {
  seconds = 0;
  readonly places: Float32Array;
  readonly bearings: Float32Array;

  constructor(people: number) {
    this.places = new Float32Array(2 * people);
    this.bearings = new Float32Array(BEARING.size * people);
  }
}

/** Carries people from one moment to the next. A gait advances by the distance walked, never by the clock. */
export class CrowdMotion {
  from = new Moment(0);
  to = new Moment(0);
  looks = new Uint16Array(0);
  /** How far from `from` to `to` people were last drawn. */
  share = 0.5;
  /** Says who is on the ground, and what they are doing. */
  shown: Snapshot | null = null;
  /** What `to` was made from. */
  private target: Snapshot | null = null;
  private arrived = -Infinity;
  private interval = 100;
  private duration = 0;
  private readonly cast: Strides;

  constructor(cast: Strides) {
    this.cast = cast;
  }

  /** Glides from wherever people are at `now`, in milliseconds. */
  receive(next: Snapshot | null, now: number): void {
    if (next === this.shown) return;
    const glides = next !== null && follows(this.target, next);
    if (glides) {
      this.advance(next, this.shareAt(now));
      if (now - this.arrived < LONGEST_INTERVAL) this.interval += (now - this.arrived - this.interval) / 4;
    } else this.jump(next);
    // A little longer than the usual wait, so that a late snapshot does not stop everybody.
    this.duration = glides ? 1.2 * this.interval : 0;
    this.shown = next;
    this.arrived = now;
  }

  /** Sets people between two snapshots, without a clock. A pair that starts where the last ended keeps in step. */
  hold(earlier: Snapshot | null, later: Snapshot | null): void {
    const end = earlier && later && follows(earlier, later) ? later : earlier;
    if (earlier === this.shown && end === this.target) return;
    if (!alike(earlier, this.target)) this.jump(earlier);
    if (end) this.advance(end, 1);
    if (earlier && earlier !== end) this.cast.dress(earlier, this.looks);
    this.shown = earlier;
    this.duration = 0;
  }

  /** How far people are from `from` to `to`. */
  shareAt(now: number): number {
    return this.duration > 0 ? Math.max(0, Math.min(1, (now - this.arrived) / this.duration)) : 1;
  }

  /** One number of a person's bearing. */
  bearingOf(person: number, part: number, share: number): number {
    const at = BEARING.size * person + part;
    return mix(this.from.bearings[at], this.to.bearings[at], share);
  }

  private jump(next: Snapshot | null): void {
    const people = next?.speeds.length ?? 0;
    if (people !== this.looks.length) {
      [this.from, this.to, this.looks] = [new Moment(people), new Moment(people), new Uint16Array(people)];
    }
    this.target = next;
    if (!next) return;
    this.cast.dress(next, this.looks);
    this.from.seconds = this.to.seconds = next.seconds;
    for (let person = 0; person < people; person++) this.appear(person, next);
  }

  /** With no past to go by, the gait is as if they had always gone at this speed. */
  private appear(person: number, { positions, speeds, headings, seconds }: Snapshot): void {
    const { from, to } = this;
    const at = BEARING.size * person;
    const offset = fraction(person * 0.618034);
    const heading = headings?.[person] || 1 + Math.floor(255 * offset);
    const speed = speeds[person] * SPEED_STEP;
    from.places[2 * person] = to.places[2 * person] = positions[2 * person];
    from.places[2 * person + 1] = to.places[2 * person + 1] = positions[2 * person + 1];
    to.bearings[at + BEARING.east] = EASTS[heading];
    to.bearings[at + BEARING.north] = NORTHS[heading];
    to.bearings[at + BEARING.speed] = speed;
    to.bearings[at + BEARING.cycles] = fraction(offset + (seconds * speed) / this.strideOf(person, speed));
    for (let i = at; i < at + BEARING.size; i++) from.bearings[i] = to.bearings[i];
  }

  private strideOf(person: number, speed: number): number {
    const look = this.looks[person];
    const step = Math.max(1, Math.min(255, (speed * (1 / SPEED_STEP) + 0.5) | 0));
    return this.cast.strides[256 * figureOf(look) + step] * statureOf(look);
  }

  /** Starts from `share` of the way to the last target. */
  private advance(next: Snapshot, share: number): void {
    const { from, to, looks } = this;
    const { positions, headings } = next;
    const before = this.target?.positions ?? positions;
    const seconds = next.seconds - to.seconds;
    const turning = Math.min(1, Math.abs(seconds) / TURNING);
    const perSecond = seconds === 0 ? 0 : 1 / seconds;
    const { places, bearings } = to;
    this.cast.dress(next, looks);
    from.seconds = mix(from.seconds, to.seconds, share);
    approach(from.places, places, share);
    approach(from.bearings, bearings, share);
    for (let person = 0; person < looks.length; person++) {
      if (Number.isNaN(positions[2 * person])) continue;
      const vx = (positions[2 * person] - before[2 * person]) * perSecond;
      const vy = (positions[2 * person + 1] - before[2 * person + 1]) * perSecond;
      const speed = Math.sqrt(vx * vx + vy * vy);
      // Also true of whoever was not on the ground.
      if (!(speed <= FASTEST)) {
        this.appear(person, next);
        continue;
      }
      places[2 * person] = positions[2 * person];
      places[2 * person + 1] = positions[2 * person + 1];
      if (seconds === 0) continue;
      const at = BEARING.size * person;
      const code = headings?.[person] ?? 0;
      const intent = Math.max(0, JOSTLE - 0.5 * speed);
      const wantsEast = vx + intent * (code > 0 ? EASTS[code] : bearings[at + BEARING.east]);
      const wantsNorth = vy + intent * (code > 0 ? NORTHS[code] : bearings[at + BEARING.north]);
      const pull = turning / (Math.sqrt(wantsEast * wantsEast + wantsNorth * wantsNorth) + 1e-6);
      // The nudge aside lets somebody turn right round.
      const east = (1 - turning) * bearings[at + BEARING.east] + pull * wantsEast + 1e-4;
      const north = (1 - turning) * bearings[at + BEARING.north] + pull * wantsNorth + 1e-4;
      const shrink = 1 / Math.sqrt(east * east + north * north);
      bearings[at + BEARING.east] = east * shrink;
      bearings[at + BEARING.north] = north * shrink;
      bearings[at + BEARING.speed] = speed;
      bearings[at + BEARING.cycles] += (speed * seconds) / this.strideOf(person, speed);
    }
    to.seconds = next.seconds;
    this.target = next;
  }
}

function approach(values: Float32Array, ends: Float32Array, share: number): void {
  if (share === 1) return values.set(ends);
  for (let i = 0; i < values.length; i++) values[i] += (ends[i] - values[i]) * share;
}

/** The same moment, perhaps read twice. */
const alike = (one: Snapshot | null, other: Snapshot | null): boolean =>
  one === other ||
  (one !== null &&
    one.seconds === other?.seconds &&
    follows(other, one) &&
    one.speeds.every((speed, i) => speed === other.speeds[i]) &&
    one.positions.every((metres, i) => Object.is(metres, other.positions[i])));

/** Backwards too, for a recording that is scrubbed. */
const follows = (last: Snapshot | null, next: Snapshot): boolean =>
  last !== null &&
  Math.abs(next.seconds - last.seconds) <= LONGEST_GLIDE &&
  next.positions.length === last.positions.length &&
  next.origin[0] === last.origin[0] &&
  next.origin[1] === last.origin[1];
