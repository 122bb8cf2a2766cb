import type { AreaSample, DrillResult, HeadCount, Passage, Snapshot } from './result.ts';

export { TICKS_PER_SECOND } from '../crowd/crowd.ts';

/** A drill that has been set up. The caller steps it, and so decides its pace. */
export interface Drill {
  readonly ticks: number;
  readonly seconds: number;
  readonly finished: boolean;
  /** Advances one tick. Does nothing once finished. */
  step(): void;
  headCount(): HeadCount;
  snapshot(): Snapshot;
  /** Visits everybody who is on the ground, in order of id (from 1), in stored coordinates. */
  forEachPerson(visit: (id: number, x: number, y: number) => void): void;
  /** Who has passed a gate or a counting line so far, in order of time. */
  passages(line: string): Passage[];
  /** A measuring area's figures so far, every 0.4 s. */
  samples(area: string): readonly AreaSample[];
  /** The result so far; its status is `stopped` if the drill has not ended by itself. */
  result(): DrillResult;
  /** Ends the drill's threads. */
  dispose(): void;
}
