import { allocate, type Memory } from '../kernels/memory.ts';
import { NO_TARGET } from '../navigation/terrain.ts';

/** Why someone stands, as bits: each reason is lifted by whatever gave it. */
export const Hold = { visit: 1, paint: 2, callback: 4 } as const;

/** What behaviour tells each person between ticks, by id. Empty in a plain drill. */
export interface Cues {
  /** A share of their free speed. */
  pace: Float32Array;
  held: Uint8Array;
  /** A point to walk straight to, before any route or hold; NaN for none. */
  aimX: Float64Array;
  aimY: Float64Array;
  /** The answer: the target that someone on a visit has reached, or `NO_TARGET`. */
  arrived: Int32Array;
}

/** Metres from their aim at which someone has reached it. */
export const AIM_REACHED = 0.25;

export const createCues = (memory: Memory, people: number): Cues => ({
  pace: allocate(memory, Float32Array, people).fill(1),
  held: allocate(memory, Uint8Array, people),
  aimX: allocate(memory, Float64Array, people).fill(NaN),
  aimY: allocate(memory, Float64Array, people),
  arrived: allocate(memory, Int32Array, people).fill(NO_TARGET),
});
