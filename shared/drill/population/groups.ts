import { floorAreaOf } from '../../city/floor-area.ts';
import { groundToFill } from '../../city/walkable.ts';
import { totalArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { solid } from '../../geometry/shapes.ts';
import { keyOf } from '../../maths/random.ts';
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import type { CrowdPlan, OccupantsPlan, Scenario } from '../../project/scenario.ts';
import type { Building, Site } from '../../project/site.ts';
import type { Ground } from '../ground/ground.ts';
import { nobody, nobodyToScale, tooManyPeople } from '../problems.ts';
import { apportion } from './apportion.ts';

const MOST_PEOPLE = 2_000_000;

/** A crowd, or a building's occupants. Its people have consecutive ids. */
export type Group = {
  id: string;
  firstPerson: number;
  count: number;
  /** Keyed by the group's id, so that changing one group leaves the draws of the others alone. */
  key: number;
  /** The zones of its waypoints. */
  waypoints: number[];
} & ({ plan: CrowdPlan; building: null } | { plan: OccupantsPlan; building: Building });

/** The crowds, then the buildings, that have any people. `total` scales them all to that many. */
export function groupsOf(site: Site, scenario: Scenario, ground: Ground, total?: number): Outcome<Group[]> {
  const { crowds, occupants, seed } = scenario;
  const stated = [
    ...crowds.map((plan, i) => ({
      id: plan.id,
      count: crowdSize(plan, ground),
      key: keyOf(seed, `crowd ${plan.id}`),
      waypoints: ground.zones.waypoints[i],
      plan,
      building: null,
    })),
    ...site.buildings.map((building) => ({
      id: building.id,
      count: building.occupants || Math.round(floorAreaOf(building) / (occupants.areaPerPerson ?? Infinity)),
      key: keyOf(seed, `building ${building.id}`),
      waypoints: [],
      plan: occupants,
      building,
    })),
  ];
  const sizes = stated.map(({ count }) => count);
  const statedTotal = sizes.reduce((a, b) => a + b, 0);
  const wanted = total ?? statedTotal;
  if (wanted > MOST_PEOPLE) return fail([tooManyPeople(scenario.id, wanted, MOST_PEOPLE)]);
  if (wanted > 0 && statedTotal === 0) return fail([nobodyToScale(scenario.id)]);

  let people = 0;
  const groups = apportion(sizes, wanted).flatMap((count, i): Group[] => {
    people += count;
    return count > 0 ? [{ ...stated[i], count, firstPerson: people - count }] : [];
  });
  return succeed(groups, wanted === 0 ? [nobody(scenario.id)] : []);
}

function crowdSize({ positions, count, density, area, reachableOnly }: CrowdPlan, ground: Ground): number {
  if (!area || density === undefined) return positions?.length ?? count ?? 0;
  const open = groundToFill(ground.walkable, ground.destinations.flat(), reachableOnly);
  return Math.round(density * totalArea(intersect(open, [solid(area.map(ground.frame.local))])));
}
