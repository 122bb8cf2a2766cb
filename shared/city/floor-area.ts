import { totalArea } from '../geometry/measure.ts';
import type { Building } from '../project/site.ts';
import { footprintOf, HEADROOM } from './footprint.ts';

/** Metres, where neither the building nor its rules say how many storeys it has. */
export const STOREY = 3;

/** Above the ground, for a building without rules. A canopy has none. */
export function storeysOf({ levels, height, minHeight, underground }: Building): number {
  if (underground) return 0;
  return levels ?? Math.max(minHeight < HEADROOM ? 1 : 0, Math.floor((height - minHeight) / STOREY));
}

/** Square metres over all storeys, for a building without rules. */
export const floorAreaOf = (building: Building): number =>
  storeysOf(building) * totalArea(footprintOf(building));
