import { defaultDoorways, type Doorway } from '../../../shared/city/entrances.ts';
import { footprintOf } from '../../../shared/city/footprint.ts';
import { polygonContains } from '../../../shared/geometry/measure.ts';
import type { Building } from '../../../shared/project/site.ts';
import { OPENING_ANGLES } from './pose.ts';

/** Metres in front of a wall at which a neighbour is looked for. */
const AHEAD = 1;

/** The azimuth from which to show a building: from the south, unless its longest wall there is a blank party wall. */
export function azimuthFacing(id: string, buildings: readonly Building[]): number {
  const building = buildings.find((other) => other.id === id);
  const others = buildings.filter((other) => other !== building && !other.underground).flatMap(footprintOf);
  const isOpen = ({ at, out }: Doorway): boolean =>
    !others.some((other) => polygonContains(other, at[0] + AHEAD * out[0], at[1] + AHEAD * out[1]));
  const places = building ? defaultDoorways(building) : [];
  const southern = places.find(({ out }) => out[1] < -Math.SQRT1_2);
  const front = southern && isOpen(southern) ? undefined : places.find(isOpen);
  return OPENING_ANGLES.azimuth + (front ? Math.atan2(front.out[0], -front.out[1]) : 0);
}
