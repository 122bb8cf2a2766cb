// What the analysis finds. Each figure is defined in docs/results.md. Units are metres, seconds and persons.
import type { AreaSample } from '../drill/result.ts';
import type { Bounds, Point, Polygon } from '../geometry/shapes.ts';
import type { Problem } from '../problems/problem.ts';

/** Persons/m², above which a crowd is held to be dangerous. */
export const CRITICAL_DENSITY = 4;

/** Seconds over which flows are counted, and for which a density must last to be sustained. */
export const INTERVAL = 10;

export interface Spread {
  count: number;
  mean: number;
  median: number;
  p95: number;
  max: number;
}

export interface Clearance {
  /** About one point a second. */
  seconds: number[];
  inside: number[];
  /** Out or sheltered. */
  safe: number[];
  /** When this share of those who are to leave were safe; null if they never were. */
  shares: { share: number; seconds: number | null }[];
}

export interface Place {
  kind: 'gate' | 'countingLine' | 'exit' | 'assemblyArea' | 'building';
  id: string;
  /** Its name, or else its id. */
  title: string;
}

export interface Flow extends Place {
  /** Both ways. */
  count: number;
  /** Null for an exit or an assembly area, which has neither sides nor a width. */
  net: number | null;
  width: number | null;
  firstSeconds: number | null;
  lastSeconds: number | null;
  /** Between 20 % and 80 % of the passages. Null with fewer than ten. */
  steady: { from: number; to: number; flow: number } | null;
  /** Persons a second in the busiest `INTERVAL`. */
  peakFlow: number;
  /** Persons in each `INTERVAL` from time 0. */
  counts: number[];
}

export interface AreaSeries {
  id: string;
  title: string;
  squareMetres: number;
  /** One per frame. */
  samples: AreaSample[];
}

/** One row per person. NaN marks what never happened. */
export interface Journeys {
  ids: Float64Array;
  setOff: Float32Array;
  arrived: Float32Array;
  metres: Float32Array;
  queueSeconds: Float32Array;
  criticalSeconds: Float32Array;
  /** An index into `destinations`, or −1. */
  destination: Int32Array;
  destinations: string[];
}

export interface Crowding {
  /** About one point a second: the highest density that anybody stood in, and how many were held up. */
  seconds: number[];
  density: number[];
  queueing: number[];
  aboveCritical: number[];
  peak: { density: number; seconds: number; at: Point } | null;
  /** How many were ever above `CRITICAL_DENSITY`, for how long in all, and the longest that anybody was. */
  critical: { people: number; personSeconds: number; longestSeconds: number };
  /** Person-seconds at each of Fruin's levels, A to F. */
  levels: number[];
}

/** Squares of ground, cut where a wall crosses them. Only those near which somebody has been are listed. */
export interface GroundPatches {
  origin: Point;
  /** The side of a square. */
  cell: number;
  column: Int32Array;
  row: Int32Array;
  /** The patches that are not whole squares, measured from the origin. */
  cut: { patch: number; shape: Polygon }[];
}

/** One value per patch in each. */
export interface GroundMaps extends GroundPatches {
  peakDensity: Float32Array;
  sustainedDensity: Float32Array;
  meanDensity: Float32Array;
  criticalSeconds: Float32Array;
  /** Person-seconds of congestion per m². */
  congestion: Float32Array;
  onStair: Uint8Array;
}

export interface CongestedPlace {
  /** Where it is worst. */
  at: Point;
  bounds: Bounds;
  squareMetres: number;
  /** Spent here queueing, or above `CRITICAL_DENSITY`. Places are ranked by it. */
  personSeconds: number;
  peakDensity: number;
  peakSeconds: number;
  criticalSeconds: number;
  fromSeconds: number;
  toSeconds: number;
  near: Place | null;
}

export interface Trail {
  person: number;
  /** x, y from the maps' origin. */
  points: Float32Array;
}

export interface Analysis {
  fromSeconds: number;
  toSeconds: number;
  people: number;
  clearance: Clearance;
  flows: Flow[];
  areas: AreaSeries[];
  journeys: Journeys;
  /** Of those who arrived; null if nobody did. */
  travelSeconds: Spread | null;
  queueSeconds: Spread | null;
  crowding: Crowding;
  maps: GroundMaps;
  /** Worst first. */
  congested: CongestedPlace[];
  trails: Trail[];
  problems: Problem[];
}
