import { walkableGround } from '../../../shared/city/walkable.ts';
import { totalArea } from '../../../shared/geometry/measure.ts';
import { intersect, subtract } from '../../../shared/geometry/regions.ts';
import { solid, type Ring } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';

/** Square metres of each area that a density fills: the walkable ground outside exits and assembly areas. */
export function openAreasOf(site: Site, areas: Ring[]): number[] {
  const open = [...site.exits, ...site.assemblyAreas].reduce(
    (ground, { area }) => subtract(ground, [solid(area)]),
    walkableGround(site),
  );
  return areas.map((area) => totalArea(intersect(open, [solid(area)])));
}
