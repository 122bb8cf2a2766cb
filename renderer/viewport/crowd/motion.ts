import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';

/** Over more simulated seconds than this, a straight line would take people through walls. */
const LONGEST_GLIDE = 1.5;

/** Milliseconds. A longer wait between snapshots was a pause. */
const LONGEST_INTERVAL = 400;

const METRES_PER_SECOND_PER_STEP = 0.02;

/** Glides people from where they were last shown to the newest snapshot. Times are in milliseconds. */
export class CrowdMotion {
  /** x, y and speed for each person whom `sample` found on the ground. */
  people = new Float32Array(0);
  private from = new Float32Array(0);
  private snapshot: Snapshot | null = null;
  private arrived = -Infinity;
  private interval = 100;
  private duration = 0;

  get origin(): Point {
    return this.snapshot?.origin ?? [0, 0];
  }

  receive(next: Snapshot | null, now: number): void {
    const last = this.snapshot;
    if (next === last) return;
    const length = next?.positions.length ?? 0;
    if (length !== this.from.length) {
      this.from = new Float32Array(length);
      this.people = new Float32Array((length / 2) * 3);
    }
    const glides = last !== null && next !== null && follows(last, next);
    if (glides) {
      const share = this.shareAt(now);
      for (let i = 0; i < length; i++) this.from[i] = blend(this.from[i], last.positions[i], share);
      if (now - this.arrived < LONGEST_INTERVAL) this.interval += (now - this.arrived - this.interval) / 4;
    } else {
      this.from.fill(NaN);
    }
    // A little longer than the usual wait, so that a late snapshot does not stop everybody.
    this.duration = glides ? 1.2 * this.interval : 0;
    this.snapshot = next;
    this.arrived = now;
  }

  isMoving(now: number): boolean {
    return this.shareAt(now) < 1;
  }

  /** Fills `people` and returns how many they are. Allocates nothing. */
  sample(now: number): number {
    if (!this.snapshot) return 0;
    const { positions, speeds } = this.snapshot;
    const { from, people } = this;
    const share = this.shareAt(now);
    let count = 0;
    for (let i = 0; i < positions.length; i += 2) {
      if (Number.isNaN(positions[i])) continue;
      people[3 * count] = blend(from[i], positions[i], share);
      people[3 * count + 1] = blend(from[i + 1], positions[i + 1], share);
      people[3 * count + 2] = speeds[i >> 1] * METRES_PER_SECOND_PER_STEP;
      count++;
    }
    return count;
  }

  private shareAt(now: number): number {
    return this.duration > 0 ? Math.min(1, (now - this.arrived) / this.duration) : 1;
  }
}

/** Whoever was not on the ground appears in place. */
const blend = (from: number, to: number, share: number): number =>
  Number.isNaN(from) ? to : from + (to - from) * share;

const follows = (last: Snapshot, next: Snapshot): boolean =>
  next.seconds >= last.seconds &&
  next.seconds - last.seconds <= LONGEST_GLIDE &&
  next.positions.length === last.positions.length &&
  next.origin[0] === last.origin[0] &&
  next.origin[1] === last.origin[1];
