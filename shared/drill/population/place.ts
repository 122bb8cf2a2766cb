import type { Newcomer } from '../../crowd/crowd.ts';
import { boundsOf, centreOf } from '../../geometry/measure.ts';
import { sequence, subkey } from '../../maths/random.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import type { Terrain } from '../../navigation/terrain.ts';
import { Tracer } from '../../navigation/tracer.ts';
import { fail, hasErrors, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import type { CrowdPlan } from '../../project/scenario.ts';
import type { Ground } from '../ground.ts';
import { noGround, overfull } from '../problems.ts';
import { Prospects } from '../prospects.ts';
import type { Phase } from '../schedule.ts';
import { drawMember, type Group } from './groups.ts';
import { placeAtPositions } from './positions.ts';
import { scatter } from './scatter.ts';
import { Occupancy } from './spacing.ts';
import { keptClear, startArea } from './start-area.ts';

/** Puts every crowd on the ground as it is in the first phase. `groups` has one entry per crowd. */
export function placeCrowds(
  crowds: CrowdPlan[],
  groups: Group[],
  ground: Ground,
  terrain: Terrain,
  start: Phase,
): Outcome<Newcomer[]> {
  const occupancy = new Occupancy(ground.frame.size);
  const problems: Problem[] = [];
  const people: Newcomer[] = [];
  const admit = (group: Group, spots: Spot[]): void =>
    spots.forEach(({ x, y, triangle }, member) => {
      const { id, goal, freeSpeed, startTick } = drawMember(group, member);
      people.push({ id, goal, x, y, triangle, startTick, freeSpeed });
    });

  const tracer = new Tracer(terrain);
  crowds.forEach(({ positions }, i) => {
    if (!positions) return;
    const placed = placeAtPositions(groups[i], positions, ground, occupancy, tracer);
    problems.push(...placed.problems);
    if (placed.ok) admit(groups[i], placed.value);
  });

  const clear = keptClear(ground, start.closed.gates);
  const prospects = new Prospects(terrain, start.closedForGood);
  const spread = crowds.flatMap(({ area, reachableOnly }, i) => {
    const group = groups[i];
    if (!area || group.count === 0) return [];
    const accepts = reachableOnly
      ? (triangle: number): boolean => prospects.canLeave(group.goal, triangle)
      : null;
    return [
      { group, reachableOnly, at: centreOf(boundsOf(area)), area: startArea(ground, area, clear, accepts) },
    ];
  });
  // The densest go first: a thin crowd still finds gaps where areas overlap, a dense one would not.
  spread.sort((a, b) => a.area.area / a.group.count - b.area.area / b.group.count);
  for (const { group, reachableOnly, at, area } of spread) {
    const random = sequence(subkey(group.key, -1));
    const spots = scatter(area, group.count, { locator: ground.locator, occupancy }, random);
    if (area.area === 0) problems.push(noGround(group.id, reachableOnly, at));
    else if (spots.length < group.count) problems.push(overfull(group.id, group.count, spots.length, at));
    else admit(group, spots);
  }
  return hasErrors(problems) ? fail(problems) : succeed(people, problems);
}
