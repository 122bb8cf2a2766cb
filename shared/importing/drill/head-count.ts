import { footprintOf } from '../../city/footprint.ts';
import { totalArea } from '../../geometry/measure.ts';
import { intersect, subtract } from '../../geometry/regions.ts';
import { solid, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Exit, Site } from '../../project/site.ts';

/** People per m²: busy streets over a whole site, and a loose audience in an area drawn for it. */
export const DENSITY = { site: 0.1, drawn: 0.5 };

/** A first drill should end while its user watches. */
const MOST_PEOPLE = 5000;

/** So much ground holds the most people many times over, whatever its narrow gaps cut off. */
export function isAmple({ boundary, buildings, obstacles, water }: Site): boolean {
  const taken = totalArea([...buildings.flatMap(footprintOf), ...obstacles, ...water]);
  return (totalArea([solid(boundary)]) - taken) * DENSITY.site > 5 * MOST_PEOPLE;
}

/** Where people can start: outside the exits, on ground that leads to one. */
export function startingGround(rooms: Polygon[], exits: Exit[]): Polygon[] {
  const areas = exits.map(({ area }) => solid(area));
  const connected = rooms.filter((room) => intersect([room], areas).length > 0);
  return subtract(connected, areas);
}

/** A round number of people for the part of `ground` that lies in `area`. */
export function headCount(ground: Polygon[], area: Ring, density: number): number {
  const room = totalArea(intersect(ground, [solid(area)]));
  if (room < 0.25) return 0;
  return Number(Math.min(MOST_PEOPLE, Math.ceil(room * density)).toPrecision(2));
}
