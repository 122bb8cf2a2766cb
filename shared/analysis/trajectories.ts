// What the analysis reads: a recording, a running drill and a file of measured tracks all take this shape.
import type { HeadCount, Passage } from '../drill/result.ts';
import type { Point } from '../geometry/shapes.ts';

/** Everybody at one moment. Its arrays are kept for a while, so they must not be written to again. */
export interface TrackFrame {
  seconds: number;
  /** x, y from the origin, per person; NaN for whoever is not on the ground. */
  positions: Float32Array;
  /** As in a `Snapshot`. They tell who is making for a way out; without them, that is whoever has moved. */
  roles?: Uint8Array;
  headings?: Uint8Array;
  /** The engine's own counts, where there are any. */
  people?: HeadCount;
  exits?: Record<string, number>;
  closed?: readonly string[];
}

interface TrackLayout {
  /** Frames come at this rate, though the last may come early. */
  framesPerSecond: number;
  /** In stored coordinates, and whole metres. */
  origin: Point;
  /** What each person is called; 1, 2, … if left out. */
  ids?: readonly number[];
}

/** The engine's log of who passed each gate and counting line, by its id. */
export interface PassageLog {
  lines: readonly string[];
  /** Asked after the last frame. */
  at(line: string): readonly Passage[];
}

export interface Trajectories extends TrackLayout {
  /** In order of time. */
  frames(): Iterable<TrackFrame>;
  /** At any other line, passages are found from the positions. */
  passages?: PassageLog;
}

/** The frame's number, or null for a last frame that came early. */
export function frameNumber(seconds: number, framesPerSecond: number): number | null {
  const frame = Math.round(seconds * framesPerSecond);
  return Math.abs(frame - seconds * framesPerSecond) < 1e-3 ? frame : null;
}
