// What a recording says of itself. docs/results.md describes the file.
import type { DrillOptions, DrillResult, HeadCount } from '../drill/result.ts';
import type { Point } from '../geometry/shapes.ts';
import type { Problem } from '../problems/problem.ts';

/** Raise it when the layout changes, and keep a fixture of the old one. */
export const RECORDING_VERSION = 1;

export const RECORDING_EXTENSION = '.mrec';

/** 0.4 s: the step of the engine's measuring areas, and of the laboratories' speeds. */
export const TICKS_PER_FRAME = 8;

export interface RecordingHeader {
  programVersion: string;
  engineVersion: number;
  /** In ISO 8601. */
  startedAt: string;
  scenario: string;
  /** The scenario's name then, or else its id. */
  title: string;
  seed: number;
  /** What overrode the scenario. */
  options: DrillOptions;
  /** See `inputs.ts`. */
  fingerprint: string;
  framesPerSecond: number;
  origin: Point;
  people: number;
  /** For measured tracks, which have no result: their file's time of the first frame, and its ids. */
  measured?: { fromSeconds: number; ids: number[] };
}

/** What can be told without unpacking any frame. */
export interface RecordingSummary extends RecordingHeader {
  frames: number;
  /** The time of the last frame. */
  seconds: number;
  bytes: number;
  /** Null if the recording is unfinished: its run was stopped or killed, or is still going. */
  result: DrillResult | null;
}

/** A recording in a project's folder. */
export interface StoredRecording extends RecordingSummary {
  /** The file's name, without its extension. */
  id: string;
}

export interface Listing {
  /** Newest first. */
  recordings: StoredRecording[];
  unreadable: { id: string; problem: Problem }[];
}

/** Frames that are unpacked together. Each chunk stands alone. */
export interface ChunkPlace {
  firstFrame: number;
  frames: number;
  offset: number;
  length: number;
}

export interface RecordedEvent {
  seconds: number;
  kind: 'close' | 'open' | 'full' | 'incident' | 'alarm';
  /** Such as "North gate closes". */
  title: string;
}

/** All that a timeline needs. */
export interface RecordingOutline extends RecordingSummary {
  chunks: ChunkPlace[];
  /** About one point a second. */
  curve: (HeadCount & { seconds: number })[];
  events: RecordedEvent[];
}

/** Sorts by time, and is safe as a file's name whatever the scenario is called. */
export const recordingId = (now: Date, uuid: string): string =>
  `${now.toISOString().slice(0, 19).replaceAll(':', '').replace('T', '-')}-${uuid.slice(0, 6)}`;

type Timing = Pick<RecordingSummary, 'frames' | 'seconds' | 'framesPerSecond'>;

export const secondsOfFrame = ({ seconds, framesPerSecond }: Timing, frame: number): number =>
  Math.min(seconds, frame / framesPerSecond);

/** The frame nearest to a time. */
export const frameAt = ({ frames, seconds, framesPerSecond }: Timing, time: number): number =>
  Math.max(0, time >= seconds ? frames - 1 : Math.min(frames - 1, Math.round(time * framesPerSecond)));

export const chunkOf = (chunks: readonly ChunkPlace[], frame: number): ChunkPlace | undefined =>
  chunks.findLast(({ firstFrame }) => firstFrame <= frame);
