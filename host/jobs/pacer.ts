import type { Pace } from '../../shared/protocol/methods.ts';

/** Real seconds. A drill that falls further behind than this does not sprint to catch up. */
const MAX_LAG = 0.25;

/** Keeps simulated time in step with a clock. All times are in seconds. */
export class Pacer {
  private pace: Pace;
  /** When, on the clock, the last step was due. */
  private lastDue: number;
  private readonly stepSeconds: number;

  constructor(pace: Pace, stepSeconds: number, now: number) {
    this.pace = pace;
    this.stepSeconds = stepSeconds;
    this.lastDue = now;
  }

  get paused(): boolean {
    return this.pace === 0;
  }

  /** Neither paused nor as fast as it can go. */
  get keepsTime(): boolean {
    return this.pace !== 'max' && !this.paused;
  }

  change(pace: Pace, now: number): void {
    if (pace === this.pace) return;
    this.pace = pace;
    this.lastDue = now;
  }

  /** How long until the next step is due: zero or less if it is, infinite while paused. */
  wait(now: number): number {
    if (this.pace === 'max') return 0;
    return this.paused ? Infinity : this.lastDue + this.stepSeconds / this.pace - now;
  }

  stepped(now: number): void {
    this.lastDue = now + Math.max(this.wait(now), -MAX_LAG);
  }
}
