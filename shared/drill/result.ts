import type { Point } from '../geometry/shapes.ts';
import type { Raster } from '../paint/raster.ts';
import type { Problem } from '../problems/problem.ts';
import type { Layer } from '../project/layers.ts';
import type { Role } from '../project/scenario.ts';

/** Raise it whenever a seed's result changes. */
export const ENGINE_VERSION = 2;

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
  /** m/s in plan, over all people and moments. */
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

/** What became of the people in one role. Whoever left before the alarm reached them is `unaware`. */
export type RoleCount = Pick<HeadCount, 'out' | 'sheltered' | 'inside' | 'trapped'> & {
  count: number;
  /** Whether they are meant to stay, and so do not count towards the clearance time. */
  stays: boolean;
};

/** Its times are seconds after the incident began. */
export interface IncidentFigures {
  name: string;
  /** When it began, in seconds from the start. */
  at: number;
  centre: Point;
  radius: number;
  /** How many were in the danger zone then, and when the last was out of it; null while anybody is left. */
  endangered: number;
  zoneClearSeconds: number | null;
  /** How many responders were sent there, and when each reached the zone, earliest first. */
  responders: number;
  arrivalSeconds: number[];
}

/** What a callback region saw. */
export interface RegionCount {
  entered: number;
  /** Who boarded, rode, was let cross or was served. */
  served: number;
  /** Of those, from entering until then. */
  meanWaitSeconds: number | null;
  /** What the action or the script counted, by name. */
  counts: Record<string, number>;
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
  /** If any crowd has `goals`: the part of `out` that reached a goal of their own, and no exit. */
  ownGoals?: { count: number };
  gates: Record<string, LineCount>;
  assemblyAreas: Record<string, { count: number }>;
  countingLines: Record<string, LineCount>;
  measuringAreas: Record<string, AreaFigures>;
  /** Paint changed while it ran, so it is `stopped`, and its figures belong to no project. */
  preview?: true;
  /** With daily life or incidents: when the first alarm was raised. */
  alarmSeconds?: number | null;
  /** With incidents. */
  roles?: Record<Role | 'unaware', RoleCount>;
  incidents?: IncidentFigures[];
  /** With daily life: the visits to each attractor layer. */
  attractors?: Record<string, { visits: number }>;
  /** With callback layers. People who left by bus are also in `exits`, under the stop's id. */
  regions?: Record<string, RegionCount>;
  /** What the walker counts, if anything: for `mobility`, its `decisions` and the `fallbacks` among them. */
  walking?: Record<string, number>;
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
  /** An exit, gate or assembly area that stays closed throughout. People start as if it were open. */
  close?: string;
  walker?: string;
  router?: string;
  preset?: 'measured' | 'design';
}

/** What a person is doing about the alarm. `leave` is a plain drill, without an incident that they know of. */
export const SNAPSHOT_ROLES = ['leave', 'flee', 'shelter', 'watch', 'respond', 'dailyLife'] as const;

/** What a person looks like, from their profile. */
export const SNAPSHOT_BUILDS = ['adult', 'child', 'older', 'wheelchair'] as const;

/** New paint for a running drill: all the layers, and the pictures that changed since it last heard. */
export interface Repaint {
  layers: Layer[];
  rasters: { file: string; raster: Raster }[];
}

/** One person at one moment. */
export interface PersonState {
  /** From 1. */
  id: number;
  /** The id of their crowd or building. */
  group: string;
  profile: string;
  role: (typeof SNAPSHOT_ROLES)[number];
  state: 'walking' | 'waiting' | 'trapped' | 'indoors' | 'toCome' | 'riding' | 'out' | 'sheltered';
  /** m/s. */
  freeSpeed: number;
  speed: number;
  /** The id of the exit, area, building, layer or region that they head for. */
  target: string | null;
  /** From where they stand to there, as things are now, in stored coordinates. Empty off the ground. */
  route: Point[];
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
  /** Per person: an index into `SNAPSHOT_ROLES`, and into `SNAPSHOT_BUILDS`. All 0, if left out. */
  roles?: Uint8Array;
  builds?: Uint8Array;
  /** Per person: the way that they mean to go or look, in 255ths of a turn anticlockwise from east, plus 1. 0 is none. */
  headings?: Uint8Array;
  /** Per person: 1 + the place among the site's exits and then assembly areas of the one that they head for, or 0. */
  targets?: Uint16Array;
  /** With a walker that chooses poses, per person: 1 + their pose, counted through all of `poseMaps`, or 0 for none. */
  poses?: Uint16Array;
  /** Each map's file in the project, or null for the built-in one, and how many poses it has. */
  poseMaps?: { file: string | null; poses: number }[];
  /** For a moment between two recorded frames: their times and `poses`. */
  posesAround?: { seconds: number; poses: Uint16Array }[];
  /** Only if it was sent early, ahead of a wait: the real seconds until it is due. */
  dueIn?: number;
  /** Those that have begun, in stored coordinates. */
  incidents?: { centre: Point; radius: number; severity: number; at: number }[];
  /** What callback regions show, by id, such as `green` or `bus`. */
  signals?: Record<string, string>;
  /** People out or sheltered so far, by exit and assembly area. */
  exits: Record<string, number>;
  /** Net crossings so far, by gate and counting line. */
  gates: Record<string, number>;
  /** Ids of the gates, exits and assembly areas that are closed or full. */
  closed: string[];
}
