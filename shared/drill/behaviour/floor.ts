import type { Frame, Newcomer } from '../../crowd/crowd.ts';
import type { Closures } from '../../navigation/terrain.ts';
import type { Prospects } from '../ground/prospects.ts';
import type { World } from '../loop/world.ts';
import type { Arrivals } from '../population/arrivals.ts';
import type { Group } from '../population/groups.ts';

/** What the tick loop lends to behaviour, between ticks. */
export interface Floor {
  readonly world: World;
  readonly tick: number;
  readonly frame: Frame;
  readonly rows: number;
  readonly prospects: Prospects;
  readonly closed: Closures;
  readonly arrivals: Arrivals;
  /** The occupants who have not come out, trapped or not. */
  countIndoors(group: Group): number;
  /** Puts someone on the ground if their spot is free and suits them. */
  putDown(person: Newcomer): boolean;
}
