import { subkey, uniform } from '../maths/random.ts';
import type { Crowd } from './crowd.ts';

/**
 * Chance undoes the jams that no model does. For someone who has stalled, half of the time: a push to the left,
 * from -1 to 1, that lasts until the next check. Else 0.
 */
export function whimOf({ id, stalled }: Crowd, row: number): number {
  if (stalled[row] < 2) return 0;
  const key = subkey(id[row], stalled[row]);
  return uniform(key, 0) < 0.5 ? 0 : 2 * uniform(key, 1) - 1;
}

/** m/s. The final step keeps people apart only below 3.5. */
export const FASTEST = 3;
