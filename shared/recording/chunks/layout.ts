// How people are stored. Per frame, in eight streams, each with statistics of its own for the packer:
//   moves   a byte for each person on the ground: by how far x and y miss where their last step pointed
//   turns   a byte for each of them: the change in their heading
//   misses  the misses that are too large for four bits
//   comings who has come or gone
//   fine, coarse, steps   each newcomer's position (its lowest byte, and the rest) and last step
//   traits  whose role, build or target has changed, and to what
// A ninth, `poses`, has one for each person on the ground. It is left out unless the walker chooses poses.
// A list names each person by how far on they are from the one before, and ends with 0. A chunk starts
// with nobody on the ground and every trait 0, so it needs no other.
import type { Snapshot } from '../../drill/result.ts';

/** Positions are whole centimetres. */
export const PER_METRE = 100;

/** In four bits of a move, says that the miss is in `misses`. */
export const LARGE_MISS = 15;

/** A heading is stored as 0 for none, or 1 + one of this many directions. */
export const DIRECTIONS = 64;

export const TRAITS = ['roles', 'builds', 'targets'] as const;

type Arrays = 'positions' | 'speeds' | 'headings' | 'poses' | (typeof TRAITS)[number];

/** The rest of a frame, which is stored as JSON. */
export interface Counts extends Omit<Snapshot, Arrays | 'origin'> {
  /** The optional arrays that the snapshot had. */
  has: string[];
  /** Seconds since the frame before. */
  gap: number;
}

/** Where everybody is, as writer and reader both follow it. */
export class Positions {
  readonly present: Uint8Array;
  /** x, y per person. */
  readonly at: Int32Array;
  readonly step: Int32Array;
  readonly direction: Uint8Array;
  readonly traits: Uint16Array[];

  constructor(people: number) {
    this.present = new Uint8Array(people);
    this.at = new Int32Array(2 * people);
    this.step = new Int32Array(2 * people);
    this.direction = new Uint8Array(people);
    this.traits = TRAITS.map(() => new Uint16Array(people));
  }
}
