import { allocate, type Memory, type Numbers } from '../kernels/memory.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import type { Bearings } from '../navigation/router.ts';

/** Seconds per tick are 1 over this. */
export const TICKS_PER_SECOND = 20;
export const TICK = 1 / TICKS_PER_SECOND;

/** Threads take this many rows at a time. It is a multiple of the four that kernels take. */
export const ROWS_PER_BATCH = 256;

/** What remains of the way of someone who has left, while their figure walks on. */
export const LEFT = -1;

/** Their x after that, until their row is dropped: out of everybody's sight. */
export const FAR_AWAY = 1e9;

/** What others can see of a person at one tick. */
export interface Frame extends Bearings {
  /** m/s. */
  vx: Float32Array;
  vy: Float32Array;
}

/** What nobody else's step depends on, or what stays the same through a tick. */
interface Traits {
  /** From 0. Rows are sorted now and then; this stays. */
  id: Int32Array;
  goal: Int32Array;
  triangle: Int32Array;
  /** When they set off; once they have left, when their figure goes. */
  startTick: Int32Array;
  /** m/s. */
  freeSpeed: Float32Array;
  /** The share of their free speed at which they want to walk here and now. */
  pace: Float32Array;
  /** Metres by which their radius exceeds the usual one. */
  girth: Float32Array;
  /** For how many checks in a row they have got nowhere; see `stalls.ts`. */
  stalled: Int32Array;
  /** The mesh's edge along the wall that they touch, or `NOWHERE`. */
  wall: Int32Array;
}

/** Row i is one person in every array. Each tick reads one frame and writes the other. */
export interface Crowd extends Traits {
  frames: [Frame, Frame];
}

/** A person about to be put on the ground. */
export interface Newcomer {
  id: number;
  goal: number;
  x: number;
  y: number;
  triangle: number;
  startTick: number;
  freeSpeed: number;
  girth: number;
}

const createFrame = (memory: Memory, capacity: number): Frame => ({
  x: allocate(memory, Float64Array, capacity),
  y: allocate(memory, Float64Array, capacity),
  vx: allocate(memory, Float32Array, capacity),
  vy: allocate(memory, Float32Array, capacity),
  headingX: allocate(memory, Float32Array, capacity),
  headingY: allocate(memory, Float32Array, capacity),
  remaining: allocate(memory, Float32Array, capacity),
});

export const createCrowd = (memory: Memory, capacity: number): Crowd => ({
  frames: [createFrame(memory, capacity), createFrame(memory, capacity)],
  id: allocate(memory, Int32Array, capacity),
  goal: allocate(memory, Int32Array, capacity),
  triangle: allocate(memory, Int32Array, capacity),
  startTick: allocate(memory, Int32Array, capacity),
  freeSpeed: allocate(memory, Float32Array, capacity),
  pace: allocate(memory, Float32Array, capacity),
  girth: allocate(memory, Float32Array, capacity),
  stalled: allocate(memory, Int32Array, capacity),
  wall: allocate(memory, Int32Array, capacity),
});

export const traitColumns = (crowd: Crowd): Numbers[] =>
  Object.values(crowd).filter((column) => column !== crowd.frames);

export function writeRow(crowd: Crowd, frame: Frame, row: number, person: Newcomer): void {
  crowd.id[row] = person.id;
  crowd.goal[row] = person.goal;
  crowd.triangle[row] = person.triangle;
  crowd.startTick[row] = person.startTick;
  crowd.freeSpeed[row] = person.freeSpeed;
  crowd.pace[row] = 1;
  crowd.girth[row] = person.girth;
  crowd.stalled[row] = 0;
  crowd.wall[row] = NOWHERE;
  frame.x[row] = person.x;
  frame.y[row] = person.y;
  frame.vx[row] = frame.vy[row] = frame.headingX[row] = frame.headingY[row] = 0;
  frame.remaining[row] = Infinity;
}

export const Fate = { inside: 0, out: 1, sheltered: 2, trapped: 3 } as const;

/** What all threads report. The order of their reports cannot matter. */
export interface Tallies {
  /** People out, per exit. */
  exits: Int32Array;
  /** One number: the people out by a goal of their own. */
  atOwnGoals: Int32Array;
  /** Per person, by id: a `Fate`. */
  fate: Uint8Array;
  /** This tick's crossings of lines: how many, then each one's person, line and sign. */
  crossings: Int32Array;
}
