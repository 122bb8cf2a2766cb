import { syntheticMap } from '../../learning/motion/map/build.ts';
import type { MobilityMap } from '../../learning/motion/map/map.ts';
import { sharedFloat32, sharedInt32, sharedUint8 } from '../../maths/memory.ts';
import type { WalkerData } from '../walker.ts';
import { repertoireOf, type Repertoire } from './repertoire.ts';

export const Doing = { standing: 0, moving: 1, fallingBack: 2 } as const;

/** Its arrays are by id. Each person's entries are written by their own step alone. */
export interface MobilityState {
  repertoires: Repertoire[];
  /** Per repertoire: the number of its file, or -1 for the built-in map. */
  files: number[];
  repertoireOf: Int16Array;
  doing: Uint8Array;
  move: Int32Array;
  /** Poses of it that have been played. */
  played: Float32Array;
  /** Since the last decision. */
  ticks: Int32Array;
  /** For which someone has been in their way. */
  heldTicks: Int32Array;
  /** A unit vector, or zero before they first set off. */
  facingX: Float32Array;
  facingY: Float32Array;
  /** Their heading at the last decision. */
  aimX: Float32Array;
  aimY: Float32Array;
  decisions: Int32Array;
  fallbacks: Int32Array;
}

export function createState(people: number, data?: WalkerData<MobilityMap>): MobilityState {
  const fileOf = data?.fileOf ?? new Int16Array(people).fill(-1);
  const files = [...new Set(fileOf)];
  return {
    repertoires: files.map((file) => repertoireOf(data?.contents[file] ?? syntheticMap())),
    files,
    repertoireOf: fileOf.map((file) => files.indexOf(file)),
    doing: sharedUint8(people),
    move: sharedInt32(people),
    played: sharedFloat32(people),
    ticks: sharedInt32(people),
    heldTicks: sharedInt32(people),
    facingX: sharedFloat32(people),
    facingY: sharedFloat32(people),
    aimX: sharedFloat32(people),
    aimY: sharedFloat32(people),
    decisions: sharedInt32(people),
    fallbacks: sharedInt32(people),
  };
}
