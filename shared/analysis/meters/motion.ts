import { length } from '../../geometry/measure.ts';
import type { TrackFrame } from '../trajectories.ts';

/** Seconds over which a speed is taken: long enough to hide the sway of a measured head. */
const SPEED_SECONDS = 0.4;

/** Remembers the last few frames, so that the other meters can tell how people are moving. */
export class Motion {
  /** m/s per person; NaN for whoever has only just appeared. */
  readonly speeds: Float32Array;
  private readonly past: TrackFrame[] = [];
  private readonly lag: number;

  constructor(people: number, framesPerSecond: number) {
    this.speeds = new Float32Array(people).fill(NaN);
    this.lag = Math.max(1, Math.round(SPEED_SECONDS * framesPerSecond));
  }

  /** The frame before the latest. */
  get previous(): TrackFrame | undefined {
    return this.past.at(-2);
  }

  /** The frame in the middle of the stretch over which `speeds` are taken, or else just after it. */
  get middle(): TrackFrame | undefined {
    return this.past.at(-1 - (this.lag >> 1));
  }

  add(frame: TrackFrame): void {
    const { past, speeds } = this;
    if (past.push(frame) > this.lag + 1) past.shift();
    if (past.length <= this.lag) return;
    const [now, then] = [frame.positions, past[0].positions];
    const seconds = frame.seconds - past[0].seconds;
    for (let i = 0; i < speeds.length; i++)
      speeds[i] = length(now[2 * i] - then[2 * i], now[2 * i + 1] - then[2 * i + 1]) / seconds;
  }
}
