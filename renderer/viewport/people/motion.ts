import type { Snapshot } from '../../../shared/drill/result.ts';
import { figureOf } from '../../../shared/figures/casting.ts';
import { TURN } from '../../../shared/figures/rotations.ts';
import { statureOf } from '../../../shared/figures/wardrobe.ts';
import { fraction, mix } from '../../../shared/maths/blending.ts';

/** Over more simulated seconds than this, a straight line would take people through walls. */
const LONGEST_GLIDE = 1.5;

/** Milliseconds. A longer wait between snapshots was a pause. */
const LONGEST_INTERVAL = 1000;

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

/**
 * Carries people from one moment to the next. A gait advances by the distance walked, never by the clock.
 * Everybody's places are kept up, but a bearing only for as long as `bear` is called for it after each snapshot.
 */
export class CrowdMotion {
  from = new Moment(0);
  to = new Moment(0);
  looks = new Uint16Array(0);
  /** How far from `from` to `to` people were last drawn. */
  share = 0.5;
  /** Says who is on the ground, and what they are doing. */
  shown: Snapshot | null = null;
  /** Metres. Nobody's way from `from` to `to` is longer. */
  longestWay = 0.5;
  /** Rises whenever `from`, `to` or `shown` changes. */
  revision = 0;
  /** What `to` was made from. */
  private target: Snapshot | null = null;
  /** The target before, and how far people had come towards it. Null after a jump. */
  private last: { target: Snapshot; share: number } | null = null;
  /** For each person, the revision that their bearing belongs to. */
  private borne = new Int32Array(0);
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
    this.duration = glides ? 1.2 * this.interval + 1000 * (next.dueIn ?? 0) : 0;
    this.shown = next;
    this.arrived = now;
  }

  /** Sets people between two snapshots, without a clock. A pair that starts where the last ended keeps in step. */
  hold(earlier: Snapshot | null, later: Snapshot | null): void {
    const end = earlier && later && follows(earlier, later) ? later : earlier;
    if (alike(earlier, this.shown) && alike(end, this.target)) return;
    if (!alike(earlier, this.target)) this.jump(earlier);
    if (end) this.advance(end, 1);
    if (earlier && earlier !== end) this.cast.dress(earlier, this.looks);
    this.shown = earlier;
    this.duration = 0;
  }

  /** False just after a jump. */
  get glides(): boolean {
    return this.last !== null;
  }

  /** How far people are from `from` to `to`. */
  shareAt(now: number): number {
    return this.duration > 0 ? Math.max(0, Math.min(1, (now - this.arrived) / this.duration)) : 1;
  }

  /** One number of a person's bearing. */
  bearingOf(person: number, part: number, share: number): number {
    const at = BEARING.size * person + part;
    this.bear(person);
    return mix(this.from.bearings[at], this.to.bearings[at], share);
  }

  /** Brings somebody's bearings in `from` and `to` up to date. */
  bear(person: number): void {
    const { borne, revision, target, last } = this;
    if (borne[person] === revision || !target) return;
    if (!last || borne[person] !== revision - 1) this.appear(person, last?.target ?? target);
    if (last) this.turn(person, target, last);
    borne[person] = revision;
  }

  private jump(next: Snapshot | null): void {
    const people = next?.speeds.length ?? 0;
    if (people !== this.looks.length) {
      [this.from, this.to, this.looks] = [new Moment(people), new Moment(people), new Uint16Array(people)];
      this.borne = new Int32Array(people).fill(-1);
    }
    [this.target, this.last, this.longestWay] = [next, null, 0];
    this.revision++;
    if (!next) return;
    this.cast.dress(next, this.looks);
    for (const moment of [this.from, this.to]) {
      moment.seconds = next.seconds;
      moment.places.set(next.positions);
    }
  }

  /** With no past to go by, the gait is as if they had always gone at this speed. */
  private appear(person: number, { speeds, headings, seconds }: Snapshot): void {
    const { from, to } = this;
    const at = BEARING.size * person;
    const offset = fraction(person * 0.618034);
    const heading = headings?.[person] || 1 + Math.floor(255 * offset);
    const speed = speeds[person] * SPEED_STEP;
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
    const { from, to } = this;
    const target = this.target ?? next;
    this.cast.dress(next, this.looks);
    this.longestWay = glide(from.places, to.places, target, next, share);
    from.seconds = mix(from.seconds, to.seconds, share);
    to.seconds = next.seconds;
    [this.target, this.last] = [next, { target, share }];
    this.revision++;
  }

  private turn(person: number, next: Snapshot, last: NonNullable<CrowdMotion['last']>): void {
    const { positions, headings } = next;
    const { bearings } = this.to;
    const starts = this.from.bearings;
    const before = last.target.positions;
    const at = BEARING.size * person;
    for (let i = at; i < at + BEARING.size; i++) starts[i] += (bearings[i] - starts[i]) * last.share;
    if (Number.isNaN(positions[2 * person])) return;
    const seconds = next.seconds - last.target.seconds;
    const perSecond = seconds === 0 ? 0 : 1 / seconds;
    const vx = (positions[2 * person] - before[2 * person]) * perSecond;
    const vy = (positions[2 * person + 1] - before[2 * person + 1]) * perSecond;
    const speed = Math.sqrt(vx * vx + vy * vy);
    // Also true of whoever was not on the ground.
    if (!(speed <= FASTEST)) return this.appear(person, next);
    if (seconds === 0) return;
    const turning = Math.min(1, Math.abs(seconds) / TURNING);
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
}

/**
 * Sets everybody off from `share` of their way, and returns the longest of the new ways. Whoever is missing from
 * `next` goes on to where they last were.
 */
function glide(from: Float32Array, to: Float32Array, last: Snapshot, next: Snapshot, share: number): number {
  const { positions } = next;
  const before = last.positions;
  const farthest = (FASTEST * (next.seconds - last.seconds) || Infinity) ** 2;
  let longest = 0;
  for (let at = 0; at < positions.length; at += 2) {
    let x = positions[at];
    let y = positions[at + 1];
    let fromX = from[at] + (to[at] - from[at]) * share;
    let fromY = from[at + 1] + (to[at + 1] - from[at + 1]) * share;
    const east = x - before[at];
    const north = y - before[at + 1];
    if (!(east * east + north * north <= farthest)) {
      if (Number.isNaN(x)) {
        x = to[at];
        y = to[at + 1];
      } else {
        fromX = x;
        fromY = y;
      }
    }
    from[at] = fromX;
    from[at + 1] = fromY;
    to[at] = x;
    to[at + 1] = y;
    const way = (x - fromX) * (x - fromX) + (y - fromY) * (y - fromY);
    if (way > longest) longest = way;
  }
  return Math.sqrt(longest);
}

function sameWords(one: Float32Array, other: Float32Array): boolean {
  // As whole numbers, so that NaN equals itself.
  const [a, b] = [one, other].map(
    ({ buffer, byteOffset, length }) => new Int32Array(buffer, byteOffset, length),
  );
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  for (let i = 0; i < one.length; i++) if (one[i] !== other[i]) return false;
  return true;
}

/** The same moment, perhaps read twice. */
const alike = (one: Snapshot | null, other: Snapshot | null): boolean =>
  one === other ||
  (one !== null &&
    one.seconds === other?.seconds &&
    follows(other, one) &&
    sameBytes(one.speeds, other.speeds) &&
    sameWords(one.positions, other.positions));

/** Backwards too, for a recording that is scrubbed. */
const follows = (last: Snapshot | null, next: Snapshot): boolean =>
  last !== null &&
  Math.abs(next.seconds - last.seconds) <= LONGEST_GLIDE &&
  next.positions.length === last.positions.length &&
  next.origin[0] === last.origin[0] &&
  next.origin[1] === last.origin[1];
