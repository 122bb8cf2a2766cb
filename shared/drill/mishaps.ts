import { TICKS_PER_SECOND } from '../crowd/crowd.ts';
import { boundsOf, centreOf } from '../geometry/measure.ts';
import type { Problem } from '../problems/problem.ts';
import type { Site } from '../project/site.ts';
import type { SiteFrame } from './ground/frame.ts';
import type { Simulation } from './loop/simulation.ts';
import type { Group } from './population/groups.ts';
import { assemblyAreaFull, trappedIndoors, trappedOutdoors } from './problems.ts';

/** What has gone wrong for people so far: one problem for each group and place. */
export function* mishapsOf(
  simulation: Simulation,
  site: Site,
  groups: Group[],
  frame: SiteFrame,
): Generator<Problem> {
  const { trapped, heldBack, shelters, world } = simulation;
  const { firstAssemblyArea, firstWaypoint } = world.behaviour;
  for (const group of groups) {
    const theirs = trapped.filter(
      ({ id }) => id >= group.firstPerson && id < group.firstPerson + group.count,
    );
    if (theirs.length > 0) {
      const [{ at, goal }] = theirs;
      const aim =
        world.terrain.goals[goal].targets[0] >= firstWaypoint ? 'their next waypoint' : 'an open exit';
      yield trappedOutdoors(site, group.id, theirs.length, frame.stored(at), aim);
    }
    const unseen = heldBack.reduce((sum, entry) => sum + (entry.group === group ? entry.count : 0), 0);
    if (unseen === 0) continue;
    yield group.building
      ? trappedIndoors(group.id, unseen, centreOf(boundsOf(group.building.outline)))
      : trappedOutdoors(
          site,
          group.id,
          unseen,
          centreOf(boundsOf(group.plan.area ?? [])),
          'their goal from the source',
        );
  }
  for (const [target, tick] of shelters.fullSince) {
    const area = target - firstAssemblyArea;
    yield assemblyAreaFull(site.assemblyAreas[area].id, shelters.counts[area], tick / TICKS_PER_SECOND);
  }
}
