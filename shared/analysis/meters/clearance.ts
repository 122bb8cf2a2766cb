import type { Clearance } from '../analysis.ts';
import type { TrackFrame } from '../trajectories.ts';

const SHARES = [0.5, 0.9, 0.95, 0.99, 1];

/** Follows the engine's head count where there is one. Otherwise whoever has gone for good is safe. */
export class ClearanceMeter {
  private readonly seconds: number[] = [];
  private readonly inside: number[] = [];
  private readonly safe: number[] = [];
  private toLeave: number | undefined;

  add({ seconds, positions, people }: TrackFrame): void {
    this.seconds.push(seconds);
    if (people) {
      this.inside.push(people.inside);
      this.safe.push(people.out + people.sheltered);
      this.toLeave = people.placed - people.staying;
      return;
    }
    let present = 0;
    for (let i = 0; i < positions.length; i += 2) if (!Number.isNaN(positions[i])) present++;
    this.inside.push(present);
  }

  /** `arrived` holds the time at which each person went, or NaN. */
  finish(arrived: Float32Array): Clearance {
    const { seconds, inside, toLeave = arrived.length } = this;
    const safe = this.toLeave === undefined ? goneBy(seconds, arrived) : this.safe;
    // In daily life people leave and come back, so a share is reached only once it holds for good.
    const reached = (share: number): number | null =>
      toLeave > 0
        ? (seconds[1 + safe.findLastIndex((count) => count < share * toLeave - 1e-9)] ?? null)
        : null;
    const kept = (_: number, i: number): boolean =>
      i === 0 || i === seconds.length - 1 || Math.floor(seconds[i]) > Math.floor(seconds[i - 1]);
    return {
      seconds: seconds.filter(kept),
      inside: inside.filter(kept),
      safe: safe.filter(kept),
      shares: SHARES.map((share) => ({ share, seconds: reached(share) })),
    };
  }
}

function goneBy(times: number[], arrived: Float32Array): number[] {
  const sorted = arrived.filter((seconds) => !Number.isNaN(seconds)).sort();
  let gone = 0;
  return times.map((seconds) => {
    while (sorted[gone] <= Math.fround(seconds)) gone++;
    return gone;
  });
}
