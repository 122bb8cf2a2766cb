import type { Point } from '../geometry/shapes.ts';
import type { Problem } from '../problems/problem.ts';

/** Raise it whenever a seed's result changes. */
export const ENGINE_VERSION = 1;

/** At every tick, placed = out + sheltered + inside + trapped. */
export interface HeadCount {
  placed: number;
  out: number;
  sheltered: number;
  inside: number;
  trapped: number;
  /** The part of `inside` that is not meant to leave. */
  staying: number;
}

export type DrillStatus = 'cleared' | 'trapped' | 'timeLimit' | 'stopped';

export interface DrillResult {
  engineVersion: number;
  scenario: string;
  seed: number;
  preset: string;
  status: DrillStatus;
  clearanceSeconds: number | null;
  simulatedSeconds: number;
  people: HeadCount;
  exits: Record<string, { count: number }>;
  /** `net` is the size of the difference between crossings one way and the other. */
  gates: Record<string, { net: number }>;
  /** Wall-clock time: the only part that may differ between runs. */
  timing: { setupSeconds: number; stepSeconds: number };
  problems: Problem[];
}

/** What overrides the scenario for one run. */
export interface DrillOptions {
  /** The first, if left out. */
  scenario?: string;
  /** Scales the whole population to this many. */
  people?: number;
  seed?: number;
  /** Stops after this many simulated seconds. */
  until?: number;
  walker?: string;
  router?: string;
}

/** The drill at one moment, compact enough to send many times a second. */
export interface Snapshot {
  seconds: number;
  people: HeadCount;
  /** The stored coordinates from which `positions` are measured. */
  origin: Point;
  /** x, y for person 1, 2, … in every snapshot; NaN for whoever is out or still indoors. */
  positions: Float32Array;
  /** Speed per person in steps of 2 cm/s. */
  speeds: Uint8Array;
  /** People out so far, by exit. */
  exits: Record<string, number>;
  /** Net crossings so far, by gate. */
  gates: Record<string, number>;
  /** Ids of the gates and exits that are closed. */
  closed: string[];
}
