import { boundsOf, totalArea } from '../geometry/measure.ts';
import { solid, type Bounds } from '../geometry/shapes.ts';
import { uncoveredArea } from '../geometry/uncovered-area.ts';
import type { Site } from '../project/site.ts';
import { footprintOf } from './footprint.ts';
import { solidsOf } from './walkable.ts';

export interface SiteSummary {
  buildings: number;
  /** Square metres: holes subtracted, overlaps summed, parts and passages ignored. */
  footprintArea: number;
  /** Buildings with holes. */
  courtyards: number;
  walkableArea: number;
  exits: number;
  /** Of the boundary, in stored coordinates. */
  extent: Bounds;
}

const toHundredths = (value: number): number => Math.round(value * 100) / 100;

export function summariseSite(site: Site): SiteSummary {
  const footprints = site.buildings.map(footprintOf);
  return {
    buildings: footprints.length,
    footprintArea: toHundredths(totalArea(footprints.flat())),
    courtyards: footprints.filter((pieces) => pieces.some(({ holes }) => holes.length > 0)).length,
    walkableArea: toHundredths(uncoveredArea([solid(site.boundary)], solidsOf(site))),
    exits: site.exits.length,
    extent: boundsOf(site.boundary),
  };
}
