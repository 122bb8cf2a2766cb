import { groundToFill, walkableGround } from '../../../shared/city/walkable.ts';
import { totalArea } from '../../../shared/geometry/measure.ts';
import { intersect } from '../../../shared/geometry/regions.ts';
import { solid } from '../../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import type { Site } from '../../../shared/project/site.ts';

/** Square metres of each crowd's area that its density fills. */
export function openAreasOf(site: Site, crowds: CrowdPlan[]): number[] {
  const walkable = walkableGround(site);
  const waysOut = [...site.exits, ...site.assemblyAreas].map(({ area }) => solid(area));
  return crowds.map(({ area, reachableOnly }) =>
    area ? totalArea(intersect(groundToFill(walkable, waysOut, reachableOnly), [solid(area)])) : 0,
  );
}
