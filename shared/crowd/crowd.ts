import { sharedFloat32, sharedFloat64, sharedInt32 } from '../maths/memory.ts';
import { NOWHERE } from '../navigation/mesh/mesh.ts';
import type { Bearings } from '../navigation/router.ts';

/** Seconds per tick are 1 over this. */
export const TICKS_PER_SECOND = 20;
export const TICK = 1 / TICKS_PER_SECOND;

/** The x of someone who has left, until their row is dropped: out of everybody's sight. */
export const FAR_AWAY = 1e9;

/** What others can see of a person at one tick. */
export interface Frame extends Bearings {
  /** m/s. */
  vx: Float32Array;
  vy: Float32Array;
}

/** What only a person's own step reads and writes. */
export interface Traits {
  /** From 0. Rows are sorted now and then; this stays. */
  id: Int32Array;
  goal: Int32Array;
  triangle: Int32Array;
  startTick: Int32Array;
  /** m/s. */
  freeSpeed: Float32Array;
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
}

const createFrame = (capacity: number): Frame => ({
  x: sharedFloat64(capacity),
  y: sharedFloat64(capacity),
  vx: sharedFloat32(capacity),
  vy: sharedFloat32(capacity),
  headingX: sharedFloat32(capacity),
  headingY: sharedFloat32(capacity),
  remaining: sharedFloat32(capacity),
});

export const createCrowd = (capacity: number): Crowd => ({
  frames: [createFrame(capacity), createFrame(capacity)],
  id: sharedInt32(capacity),
  goal: sharedInt32(capacity),
  triangle: sharedInt32(capacity),
  startTick: sharedInt32(capacity),
  freeSpeed: sharedFloat32(capacity),
  wall: sharedInt32(capacity),
});

export function writeRow(crowd: Crowd, frame: Frame, row: number, person: Newcomer): void {
  crowd.id[row] = person.id;
  crowd.goal[row] = person.goal;
  crowd.triangle[row] = person.triangle;
  crowd.startTick[row] = person.startTick;
  crowd.freeSpeed[row] = person.freeSpeed;
  crowd.wall[row] = NOWHERE;
  frame.x[row] = person.x;
  frame.y[row] = person.y;
  frame.vx[row] = frame.vy[row] = frame.headingX[row] = frame.headingY[row] = 0;
  frame.remaining[row] = Infinity;
}

/** Sums that all threads add to. Whole numbers, so the order of adding cannot matter. */
export interface Tallies {
  /** People out, per exit. */
  exits: Int32Array;
  /** Crossings from the left less those from the right, per gate. */
  gates: Int32Array;
}
