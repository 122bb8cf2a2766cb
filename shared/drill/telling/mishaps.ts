import { TICKS_PER_SECOND } from '../../crowd/crowd.ts';
import { boundsOf, centreOf } from '../../geometry/measure.ts';
import type { Problem } from '../../problems/problem.ts';
import type { Site } from '../../project/site.ts';
import type { Director } from '../behaviour/director.ts';
import { addTo } from '../behaviour/minds.ts';
import { neverBegan, overtaken, stranded, thwarted } from '../behaviour/problems.ts';
import { assemblyAreaFull, trappedIndoors, trappedOutdoors } from '../problems.ts';
import type { Staging } from '../set-up.ts';

function* behaviourMishaps(
  { scene, refuges, dispatcher, emergency }: Director,
  ended: boolean,
): Generator<Problem> {
  const places = new Map<string, number>();
  for (const place of scene.minds.stranded.values()) addTo(places, place);
  for (const [place, count] of places) yield stranded(place, count);
  for (const [building, count] of refuges.overtaken) yield overtaken(building, count);
  for (const role of ['shelter', 'watch', 'respond'] as const) {
    if (dispatcher.thwarted[role] > 0) yield thwarted(role, dispatcher.thwarted[role]);
  }
  if (ended)
    for (const { name, at } of scene.sights.hazards.slice(emergency.begun.length)) yield neverBegan(name, at);
}

/** What has gone wrong for people so far: one problem for each group and place. */
export function* mishapsOf(
  { simulation, groups, ground }: Staging,
  site: Site,
  ended: boolean,
): Generator<Problem> {
  const { trapped, heldBack, shelters, world, director } = simulation;
  const { firstAssemblyArea, firstWaypoint, firstPlace } = world.behaviour;
  const zones = director?.emergency.begun.length ? ' without entering a danger zone' : '';
  for (const group of groups) {
    const theirs = trapped.filter(
      ({ id }) => id >= group.firstPerson && id < group.firstPerson + group.count,
    );
    if (theirs.length > 0) {
      const [{ at, goal }] = theirs;
      const { targets, own } = world.terrain.goals[goal];
      const [target] = targets;
      const aim = own
        ? 'their own goal'
        : target >= firstWaypoint && target < firstPlace
          ? 'their next waypoint'
          : 'an open exit';
      yield trappedOutdoors(site, group.id, theirs.length, ground.frame.stored(at), aim + zones);
    }
    const unseen = heldBack.get(group);
    if (!unseen) continue;
    yield group.building
      ? trappedIndoors(group.id, unseen, centreOf(boundsOf(group.building.outline)), zones)
      : trappedOutdoors(
          site,
          group.id,
          unseen,
          centreOf(boundsOf(group.plan.area ?? [])),
          `their goal from the source${zones}`,
        );
  }
  for (const [target, tick] of shelters.fullSince) {
    const area = target - firstAssemblyArea;
    yield assemblyAreaFull(site.assemblyAreas[area].id, shelters.counts[area], tick / TICKS_PER_SECOND);
  }
  if (director) yield* behaviourMishaps(director, ended);
}
