import type { City } from '../../city/model/city.ts';
import { groundToFill } from '../../city/walkable.ts';
import { totalArea } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { solid } from '../../geometry/shapes.ts';
import { keyOf } from '../../maths/random.ts';
import { fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import { LAYER_DEFAULTS } from '../../project/layers.ts';
import type { CrowdPlan, OccupantsPlan, Scenario } from '../../project/scenario.ts';
import type { Building } from '../../project/site.ts';
import type { Ground } from '../ground/ground.ts';
import type { Coat } from '../paint/coats.ts';
import { paintedStart, type PaintedStart } from '../paint/spots.ts';
import { leftEmpty, nobody, nobodyToScale, tooManyPeople } from '../problems.ts';
import { apportion } from './apportion.ts';

const MOST_PEOPLE = 2_000_000;

export const tooMany = ({ id }: Scenario, people: number): Problem[] =>
  people > MOST_PEOPLE ? [tooManyPeople(id, people, MOST_PEOPLE)] : [];

/** A crowd, or a building's occupants. Its people have consecutive ids. */
export type Group = {
  id: string;
  firstPerson: number;
  count: number;
  /** Keyed by the group's id, so that changing one group leaves the draws of the others alone. */
  key: number;
  /** The zones of its waypoints. */
  waypoints: number[];
  /** Where a density layer puts them. */
  start?: PaintedStart;
  /** They are daily life. */
  strolls?: boolean;
} & ({ plan: CrowdPlan; building: null } | { plan: OccupantsPlan; building: Building });

/** The crowds, then the buildings, that have any people. `total` scales them all to that many. */
export function groupsOf(
  city: City,
  scenario: Scenario,
  ground: Ground,
  coats: readonly Coat[],
  hasWayOut: (building: Building) => boolean,
  total?: number,
): Outcome<Group[]> {
  const { crowds, occupants, seed, dailyLife } = scenario;
  const byFloorArea = (building: Building): number =>
    occupants.areaPerPerson ? Math.round(city.floorAreaOf(building) / occupants.areaPerPerson) : 0;
  const shutIn = city.site.buildings.filter(
    (building) =>
      occupants.reachableOnly &&
      building.occupants === 0 &&
      byFloorArea(building) > 0 &&
      !hasWayOut(building),
  );
  const empty = new Set(shutIn);
  const stated = [
    ...crowds.map((plan, i) => ({
      id: plan.id,
      ...(plan.layer === undefined ? { count: crowdSize(plan, ground) } : paintedCrowd(plan, ground, coats)),
      strolls: dailyLife !== undefined && i === crowds.length - 1,
      key: keyOf(seed, `crowd ${plan.id}`),
      waypoints: ground.zones.waypoints[i],
      plan,
      building: null,
    })),
    ...city.site.buildings.map((building) => ({
      id: building.id,
      count: empty.has(building) ? 0 : building.occupants || byFloorArea(building),
      key: keyOf(seed, `building ${building.id}`),
      waypoints: [],
      plan: occupants,
      building,
    })),
  ];
  const sizes = stated.map(({ count }) => count);
  const statedTotal = sizes.reduce((a, b) => a + b, 0);
  const wanted = total ?? statedTotal;
  if (wanted > MOST_PEOPLE) return fail(tooMany(scenario, wanted));
  if (wanted > 0 && statedTotal === 0) return fail([nobodyToScale(scenario.id)]);

  let people = 0;
  const groups = apportion(sizes, wanted).flatMap((count, i): Group[] => {
    people += count;
    return count > 0 ? [{ ...stated[i], count, firstPerson: people - count }] : [];
  });
  return succeed(groups, [
    ...(wanted === 0 ? [nobody(scenario.id)] : []),
    ...shutIn.map((building) => leftEmpty(building.id, byFloorArea(building))),
  ]);
}

/** The group of a person, who counts from 0. */
export function groupOf(groups: readonly Group[], person: number): Group {
  let low = 0;
  for (let high = groups.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (groups[middle].firstPerson <= person) low = middle;
    else high = middle - 1;
  }
  return groups[low];
}

function paintedCrowd(
  plan: CrowdPlan,
  ground: Ground,
  coats: readonly Coat[],
): Pick<Group, 'count' | 'start'> {
  const coat = coats.find(({ layer }) => layer.id === plan.layer);
  if (!coat) return { count: 0 };
  const start = paintedStart(coat, ground, plan.reachableOnly);
  const density = plan.density ?? coat.layer.density ?? LAYER_DEFAULTS.density;
  return { count: plan.count ?? Math.round(density * start.whiteArea), start };
}

function crowdSize({ positions, count, density, area, reachableOnly }: CrowdPlan, ground: Ground): number {
  if (!area || density === undefined) return positions?.length ?? count ?? 0;
  const open = groundToFill(ground.walkable, ground.destinations.flat(), reachableOnly);
  return Math.round(density * totalArea(intersect(open, [solid(area.map(ground.frame.local))])));
}
