import type { Frame } from './crowd.ts';
import { MOST_NEIGHBOURS } from './neighbours.ts';

/** What one person perceives at one tick. A thread has one, filled anew for each person. */
export class Surroundings {
  /** The person's row, by which to read the frame. */
  row = 0;
  /** m/s. */
  freeSpeed = 0;
  /** Seconds for which they have hardly advanced. */
  heldUp = 0;
  /** If they touch a wall, the unit vector away from it; else zero. */
  wallX = 0;
  wallY = 0;
  /** The people in sight: their rows, and metres from this person to them. */
  count = 0;
  readonly rows = new Int32Array(MOST_NEIGHBOURS);
  readonly dx = new Float64Array(MOST_NEIGHBOURS);
  readonly dy = new Float64Array(MOST_NEIGHBOURS);
  readonly distance = new Float64Array(MOST_NEIGHBOURS);
}

/** m/s. */
export interface Velocity {
  x: number;
  y: number;
}

export interface Walker {
  /** Writes to `velocity` only and allocates nothing, so that order and threads cannot matter. */
  steer(now: Readonly<Frame>, around: Readonly<Surroundings>, velocity: Velocity): void;
}
