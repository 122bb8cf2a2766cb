import { floorAreaOf } from '../../shared/city/floor-area.ts';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import type { Building, Site } from '../../shared/project/site.ts';
import { formatNumber, formatWhole } from '../text/format.ts';

/** Null for a crowd that is given by its density, whose size depends on the ground. */
export const sizeOf = ({ positions, count, density, area }: CrowdPlan): number | null =>
  area && density !== undefined ? null : (positions?.length ?? count ?? 0);

export function describeSize(crowd: CrowdPlan): string {
  const size = sizeOf(crowd);
  return size === null ? `${formatNumber(crowd.density ?? 0)} /m²` : formatWhole(size);
}

const floorAreas = new WeakMap<Building, number>();

/** The people that a building holds when a scenario gives each this much floor. */
export function occupantsIn(building: Building, areaPerPerson?: number): number {
  if (building.occupants > 0 || areaPerPerson === undefined) return building.occupants;
  const floorArea = floorAreas.get(building) ?? floorAreaOf(building);
  floorAreas.set(building, floorArea);
  return Math.round(floorArea / areaPerPerson);
}

export const occupantsOf = ({ buildings }: Site, areaPerPerson?: number): number =>
  buildings.reduce((sum, building) => sum + occupantsIn(building, areaPerPerson), 0);
