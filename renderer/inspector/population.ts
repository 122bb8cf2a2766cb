import type { City } from '../../shared/city/model/city.ts';
import type { CrowdPlan } from '../../shared/project/scenario.ts';
import type { Building } from '../../shared/project/site.ts';
import { formatNumber, formatWhole } from '../text/format.ts';

/** Null for a crowd that is given by its density or by paint, whose size depends on the ground. */
export function sizeOf({ positions, count, density, area, layer }: CrowdPlan): number | null {
  if (layer !== undefined) return count ?? null;
  return area && density !== undefined ? null : (positions?.length ?? count ?? 0);
}

export function describeSize(crowd: CrowdPlan): string {
  const size = sizeOf(crowd);
  if (size === null && crowd.layer !== undefined) return 'Painted';
  return size === null ? `${formatNumber(crowd.density ?? 0)} /m²` : formatWhole(size);
}

/** The people that a building holds when a scenario gives each this much floor. */
export const occupantsIn = (
  city: Pick<City, 'floorAreaOf'>,
  building: Building,
  areaPerPerson?: number,
): number =>
  building.occupants > 0 || areaPerPerson === undefined
    ? building.occupants
    : Math.round(city.floorAreaOf(building) / areaPerPerson);

export const occupantsOf = (city: City, areaPerPerson?: number): number =>
  city.site.buildings.reduce((sum, building) => sum + occupantsIn(city, building, areaPerPerson), 0);
