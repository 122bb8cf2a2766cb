import { houseTerrain } from '../housing.ts';
import type { Layout } from '../terrain.ts';
import { createField } from './field.ts';
import { Marcher } from './march.ts';

/** Per vertex: the metres on foot to a zone, with every gate open. Infinite where there is no way. */
export function distancesTo({ mesh, patches, forbidden }: Layout, zone: number): Float64Array {
  const level = patches.map(() => ({ gates: [], slope: null, oneWay: null }));
  const goals = [{ targets: [zone], unfit: [], heedsQueues: false, visits: true }];
  const terrain = houseTerrain({ mesh, patches: level, forbidden, goals });
  const field = createField(terrain);
  field.wanted[0].fill(1);
  new Marcher(terrain, field).solve(0);
  return field.potential[0].slice();
}
