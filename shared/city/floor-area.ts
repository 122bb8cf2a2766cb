import { totalArea } from '../geometry/measure.ts';
import type { Building } from '../project/site.ts';
import { footprintOf, HEADROOM } from './footprint.ts';

/** Metres, for a building that does not state its storeys. */
const STOREY = 3;

/** Square metres over all storeys above the ground. A canopy has none. */
export function floorAreaOf(building: Building): number {
  const { levels, height, minHeight, underground } = building;
  const storeys = levels ?? Math.max(minHeight < HEADROOM ? 1 : 0, Math.floor((height - minHeight) / STOREY));
  return underground ? 0 : storeys * totalArea(footprintOf(building));
}
