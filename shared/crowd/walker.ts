import type { Point } from '../geometry/shapes.ts';
import type { HousedTerrain } from '../navigation/housing.ts';
import type { Model, Parameters, Values } from '../navigation/parameters.ts';
import type { Router } from '../navigation/router.ts';
import type { Screens } from '../navigation/sight.ts';
import type { Outcome } from '../problems/problem.ts';
import type { Cells } from './cells.ts';
import type { Crowd, Frame } from './crowd.ts';
import type { Neighbours } from './neighbours.ts';

export interface Walker {
  /**
   * Writes the velocities that the rows `from` up to `to` want into `next`, and nothing else,
   * so that order and threads cannot matter. Allocates nothing.
   */
  steer(now: Readonly<Frame>, next: Frame, from: number, to: number): void;
  /** For a walker that decides only when the rows are sorted: called then for all rows, before any `commit`. */
  plan?(now: Readonly<Frame>, from: number, to: number): void;
  /** Called next, in place of listing neighbours. It may read everybody's plan. */
  commit?(now: Readonly<Frame>, from: number, to: number): void;
}

/** What a walker can see. */
export interface Surroundings {
  /** The stored coordinates of the drill's (0, 0). */
  origin: Point;
  terrain: HousedTerrain;
  screens: Screens;
  crowd: Crowd;
  cells: Cells;
  neighbours: Neighbours;
  /** The state of the drill's router. */
  routes: unknown;
}

/** The kind of file that a walker learns from. A scenario or a profile names one in its `walkerFiles`. */
export interface WalkerFile<Content = unknown> {
  /** What users call it, such as "mobility map". */
  kind: string;
  /** Without the dot. */
  extension: string;
  read(bytes: Uint8Array, path: string): Outcome<Content>;
}

export interface WalkerData<Content = unknown> {
  /** What `read` made of each file in use. */
  contents: Content[];
  /** Per person, by id: the number of their file, or -1 for the walker's built-in data. */
  fileOf: Int16Array;
  /** Per person, by id: a number that their companions share, or `ALONE`. */
  partyOf: Int32Array;
}

export interface Portrayal {
  /** Per person, by id: 1 + their pose, counted through all of `maps`, or 0 for none. */
  poses: Uint16Array;
  /** The number of each map's file, or -1 for the built-in one, and how many poses it has. */
  maps: { file: number; poses: number }[];
}

/** `State` is plain data that every thread is handed. Whatever changes in it must be in shared memory. */
export interface WalkerModel<
  State = unknown,
  P extends Parameters = Parameters,
  Content = unknown,
> extends Model<P> {
  /** What the `design` preset changes. */
  design?: Partial<Values<P>>;
  /** It finds its own routes, whichever router the scenario names. That takes this walker's parameters. */
  router?: Router;
  file?: WalkerFile<Content>;
  /** Without `data`, everybody has the built-in data. */
  prepare?(people: number, data?: WalkerData<Content>): State;
  /** Counts of its own, for a drill's result. */
  figures?(state: State): Record<string, number>;
  /** For a walker that chooses poses: writes them, and the way that each body faces, into a snapshot. */
  portray?(state: State, headings: Uint8Array): Portrayal;
  walker(surroundings: Surroundings, values: Values<P>, state: State): Walker;
}
