import type { Cells } from '../crowd/cells.ts';
import type { Crowd, Tallies } from '../crowd/crowd.ts';
import type { HeadwayParameters } from '../crowd/headway.ts';
import type { Neighbours } from '../crowd/neighbours.ts';
import type { Field } from '../navigation/field/field.ts';
import type { Screens } from '../navigation/sight.ts';
import type { Terrain } from '../navigation/terrain.ts';

/** All that a thread needs for its share of a drill. Plain data; whatever changes is in shared memory. */
export interface World {
  terrain: Terrain;
  screens: Screens;
  field: Field;
  crowd: Crowd;
  cells: Cells;
  neighbours: Neighbours;
  tallies: Tallies;
  walker: HeadwayParameters;
  /** Where the threads take their work from; see `team.ts`. */
  board: Int32Array;
}
