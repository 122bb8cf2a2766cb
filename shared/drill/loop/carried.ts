import type { Point } from '../../geometry/shapes.ts';
import type { Minds } from '../behaviour/minds.ts';
import type { LineLog } from '../measuring/lines.ts';

/** What of a drill does not depend on its mesh. */
export interface Carried {
  tick: number;
  onGround: { id: number; at: Point; startTick: number }[];
  /** Per person: 1 unless they are yet to come out of their building or source. */
  appeared: Uint8Array;
  fate: Uint8Array;
  reached: Int32Array;
  exits: Int32Array;
  atOwnGoals: Int32Array;
  shelters: { counts: number[]; fullSince: Map<number, number> };
  lines: LineLog[];
  minds: Minds | null;
}
