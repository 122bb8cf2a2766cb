import type { Point, Polygon } from '../geometry/shapes.ts';
import type { Outcome } from '../problems/problem.ts';
import type { HousedTerrain } from './housing.ts';
import type { Model, Parameters, Values } from './parameters.ts';
import type { Terrain } from './terrain.ts';

/** Where people stand, and what a router tells them. Index i is one person in every array. */
export interface Bearings {
  /** Metres east and north of the drill's origin. */
  x: Float64Array;
  y: Float64Array;
  /** A unit vector, or zero while they stand. */
  headingX: Float32Array;
  headingY: Float32Array;
  /** The cost of the way out, in metres of free walking; infinite while they stand. */
  remaining: Float32Array;
}

/** Where everybody is. Index i is one person in every array. */
export interface Whereabouts {
  count: number;
  triangle: Int32Array;
  goal: Int32Array;
}

/** Lets a kernel do a guide's work on open ground. Each holds one array's address per goal. */
export interface Slopes {
  /** Per vertex, as 64 bits. People walk down it. */
  potentials: Uint32Array;
  /** Per triangle, as a byte. */
  marks: Uint32Array;
  /** Those of the goal's going, or 0. */
  costs: Uint32Array;
  tilts: Uint32Array;
}

/** The part of a router that runs on every thread. */
export interface Guide {
  readonly slopes?: Slopes;
  /** Works out the routes to one goal. Goals are independent, so threads may take one each. */
  solve(goal: number): void;
  /** Likewise, but people walk on by the old routes meanwhile, until the planner adopts the new. */
  draft?(goal: number): void;
  /** Writes one person's heading and what remains of their way. */
  point(goal: number, triangle: number, bearings: Bearings, row: number): void;
  /** Improves that heading on ground of uneven cost. Someone at a wall or in a jam is not `free`. */
  refine(goal: number, triangle: number, bearings: Bearings, row: number, free: boolean): void;
}

export interface Traffic extends Whereabouts {
  /** The share of their wanted speed at which someone advances; NaN if they do not want to. */
  advance(row: number): number;
  /** m/s. */
  vx: Float32Array;
  vy: Float32Array;
}

/** What a router had made of the same site under other paint. */
export interface Heritage<State = unknown> {
  terrain: Terrain;
  state: State;
  /** Per triangle of the present mesh: the very same one in the earlier, or `NOWHERE`. */
  kin: Int32Array;
}

/** The part of a router that runs between ticks, on the main thread. */
export interface Planner {
  /** How many pieces of work `Guide.solve` is called for, if more than the goals. Those come first. */
  readonly jobs?: number;
  /** Takes in the crowd, and returns whether the routes must be solved again. They must if `urgent`. */
  review(seconds: number, traffic: Traffic, urgent: boolean): boolean;
  /** Whether routes that are not urgent should be drafted, as solving them would hold everybody up. */
  wantsDrafts?(): boolean;
  adoptDrafts?(): void;
  /** Something has opened, closed or begun, so no route solved so far may be kept. */
  discard(): void;
  /** Takes over the routes that still hold. An urgent review must follow. */
  inherit?(heritage: Heritage): void;
  /** Whether the routes to a goal, as last solved, start from this triangle too. */
  covers(goal: number, triangle: number): boolean;
  /** The open target at which the route from a triangle ends, or `NO_TARGET`. */
  targetFrom(goal: number, triangle: number): number;
}

/** What a router is set up from, in the drill's own coordinates. */
export interface RouterGround {
  terrain: HousedTerrain;
  /** Where a person's centre can be. It lies between (0, 0) and `size`. */
  room: Polygon[];
  size: Point;
  people: number;
  /** The goals that somebody has, or may be given. */
  goalsInUse: number[];
  /** The zones of the incidents. */
  dangers: number[];
}

/** `State` is plain data that every thread is handed. Whatever changes in it must be in shared memory. */
export interface Router<State = unknown, P extends Parameters = Parameters> extends Model<P> {
  /** The most metres across that it wants a triangle to be anywhere, on a site of this size. */
  spacing?(size: Point, values: Values<P>): number;
  /** Whether it leads people to goals of their own. */
  takesOwnGoals?: boolean;
  prepare(ground: RouterGround, values: Values<P>): Outcome<State>;
  /** `id` gives the person in each row. */
  guide(terrain: HousedTerrain, state: State, rows: { id: Int32Array }): Guide;
  /** `arrivals` are where people may appear later. */
  planner(terrain: HousedTerrain, state: State, arrivals: Whereabouts): Planner;
}
