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

/** What a gate or a counting line saw. Someone who steps over it and back again has not passed. */
export interface LineCount {
  /** The size of the difference between the two ways. */
  net: number;
  /** Passages, looking from the line's first point to its last. */
  leftToRight: number;
  rightToLeft: number;
  firstSeconds: number | null;
  lastSeconds: number | null;
  /** Persons a second, both ways, between 20 % and 80 % of the passages. Null with fewer than ten. */
  flow: number | null;
}

/** What a measuring area saw while somebody was in it. */
export interface AreaFigures {
  /** Persons per m² of walkable ground. */
  peakDensity: number;
  meanDensity: number;
  /** m/s in plan. */
  meanSpeed: number | null;
}

export interface Passage {
  /** From 1. */
  person: number;
  seconds: number;
  leftToRight: boolean;
}

export interface AreaSample {
  seconds: number;
  density: number;
  /** The mean of each person's own displacement since the last sample, in m/s. */
  speed: number | null;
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
  gates: Record<string, LineCount>;
  assemblyAreas: Record<string, { count: number }>;
  countingLines: Record<string, LineCount>;
  measuringAreas: Record<string, AreaFigures>;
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
  preset?: 'measured' | 'design';
}

/** The drill at one moment, compact enough to send many times a second. */
export interface Snapshot {
  seconds: number;
  people: HeadCount;
  /** The stored coordinates from which `positions` are measured. */
  origin: Point;
  /** x, y for person 1, 2, … in every snapshot; NaN for whoever has left or is yet to appear. */
  positions: Float32Array;
  /** Speed per person in steps of 2 cm/s. */
  speeds: Uint8Array;
  /** People out or sheltered so far, by exit and assembly area. */
  exits: Record<string, number>;
  /** Net crossings so far, by gate and counting line. */
  gates: Record<string, number>;
  /** Ids of the gates, exits and assembly areas that are closed or full. */
  closed: string[];
}
