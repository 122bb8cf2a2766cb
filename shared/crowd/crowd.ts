import { sharedFloat32, sharedFloat64, sharedInt32 } from '../maths/memory.ts';

/** Seconds per tick are 1 over this. */
export const TICKS_PER_SECOND = 20;
export const TICK = 1 / TICKS_PER_SECOND;

/** The x of someone who has left, until their row is dropped: out of everybody's sight. */
export const FAR_AWAY = 1e9;

/** What others can see of a person at one tick. */
export interface Frame {
  /** Metres east and north of the drill's origin. */
  x: Float64Array;
  y: Float64Array;
  /** m/s. */
  vx: Float32Array;
  vy: Float32Array;
  /** Where the router sends them: a unit vector, or zero while they stand. */
  headingX: Float32Array;
  headingY: Float32Array;
  /** The cost of their way out; infinite while they stand. */
  remaining: Float32Array;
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
  /** Seconds for which they have hardly advanced. */
  heldUp: Float32Array;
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
  heldUp: sharedFloat32(capacity),
});

export function writeRow(crowd: Crowd, frame: Frame, row: number, person: Newcomer): void {
  crowd.id[row] = person.id;
  crowd.goal[row] = person.goal;
  crowd.triangle[row] = person.triangle;
  crowd.startTick[row] = person.startTick;
  crowd.freeSpeed[row] = person.freeSpeed;
  crowd.heldUp[row] = 0;
  frame.x[row] = person.x;
  frame.y[row] = person.y;
  frame.vx[row] = frame.vy[row] = frame.headingX[row] = frame.headingY[row] = 0;
  frame.remaining[row] = Infinity;
}
