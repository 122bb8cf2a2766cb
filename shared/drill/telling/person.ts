import { Fate } from '../../crowd/crowd.ts';
import { length } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { simplifyLine } from '../../geometry/simplify.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Site } from '../../project/site.ts';
import { destinationsOf } from '../ground/schedule.ts';
import { groupOf } from '../population/groups.ts';
import { SNAPSHOT_ROLES, type PersonState } from '../result.ts';
import type { Staging } from '../set-up.ts';

const FATES = { [Fate.out]: 'out', [Fate.sheltered]: 'sheltered', [Fate.trapped]: 'trapped' } as Record<
  number,
  PersonState['state']
>;

function nameOf(target: number, { simulation }: Staging, site: Site): string | null {
  const sights = simulation.director?.scene.sights;
  const names: [number, string][] = [
    ...destinationsOf(site).map(({ id }, number): [number, string] => [number, id]),
    ...(sights?.doors ?? []).map(({ place, building }): [number, string] => [place.zone, building.id]),
    ...(sights?.attractions ?? []).map(({ place, layer }): [number, string] => [place.zone, layer.id]),
    ...(sights?.regions ?? []).map(({ place, region }): [number, string] => [place.zone, region.id]),
    ...(sights?.hazards ?? []).flatMap(({ scene, stands, name }) =>
      [scene, stands].map(({ zone }): [number, string] => [zone, name]),
    ),
  ];
  return new Map(names).get(target) ?? null;
}

/** `person` counts from 0. */
export function stateOf(person: number, staging: Staging, site: Site): PersonState {
  const { simulation, groups, members, ground } = staging;
  const { world, frame, rows, director, wayfinding } = simulation;
  const { id, triangle, goal } = world.crowd;
  const group = groupOf(groups, person);
  const absence = director?.roster.minds.absent.get(person);
  const fate: PersonState['state'] | undefined = FATES[world.tallies.fate[person]];
  const known = {
    id: person + 1,
    group: group.id,
    profile: members[person].profile.id,
    role: SNAPSHOT_ROLES[director?.roster.minds.acting[person] ?? 0],
    freeSpeed: members[person].freeSpeed,
  };
  const row = id.subarray(0, rows).findIndex((other, i) => other === person && triangle[i] !== NOWHERE);
  if (row < 0) {
    const waiting = absence?.where === 'riding' ? 'riding' : absence || group.building ? 'indoors' : 'toCome';
    return { ...known, state: fate ?? waiting, speed: 0, target: absence?.place ?? null, route: [] };
  }
  const at: Point = [frame.x[row], frame.y[row]];
  const route = wayfinding.routeFrom(person, goal[row], { x: at[0], y: at[1], triangle: triangle[row] });
  return {
    ...known,
    state: fate ?? (frame.remaining[row] === Infinity ? 'waiting' : 'walking'),
    speed: length(frame.vx[row], frame.vy[row]),
    target: nameOf(wayfinding.targetFrom(goal[row], triangle[row]), staging, site),
    route: (route.length > 1 ? simplifyLine(route, 0.1) : route).map(ground.frame.stored),
  };
}
