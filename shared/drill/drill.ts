import type { Point } from '../geometry/shapes.ts';
import type { Problem } from '../problems/problem.ts';
import type {
  AreaSample,
  DrillResult,
  HeadCount,
  Passage,
  PersonState,
  Repaint,
  Snapshot,
} from './result.ts';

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
  /** Null if there is no such person. */
  person(id: number): PersonState | null;
  /** Visits everybody who is on the ground, in order of id (from 1), in stored coordinates. */
  forEachPerson(visit: (id: number, x: number, y: number) => void): void;
  /** Who has passed a gate or a counting line so far, in order of time. */
  passages(line: string): Passage[];
  /** A measuring area's figures so far, every 0.4 s. */
  samples(area: string): readonly AreaSample[];
  /** Goes on under new paint, as a preview. After an error it goes on as it was. Nobody comes or goes for it. */
  repaint(repaint: Repaint): Problem[];
  /** Only the active grid has it: the stored point at which the camera looks. */
  follow?(at: Point): void;
  /** Whether `follow` would move the active grid, which takes a moment. */
  wouldMove?(at: Point): boolean;
  /** The result so far; its status is `stopped` if the drill has not ended by itself. */
  result(): DrillResult;
  /** Ends the drill's threads. */
  dispose(): void;
}
