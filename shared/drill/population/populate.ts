import type { City } from '../../city/model/city.ts';
import type { Newcomer } from '../../crowd/crowd.ts';
import type { Terrain } from '../../navigation/terrain.ts';
import { fail, hasErrors, succeed, type Outcome } from '../../problems/problem.ts';
import type { Ground } from '../ground/ground.ts';
import type { Phase } from '../ground/schedule.ts';
import { Arrivals, type Waiting } from './arrivals.ts';
import { DoorFinder } from './doors.ts';
import type { Group } from './groups.ts';
import type { Member } from './members.ts';
import { Placer, type Enrolled } from './place.ts';

export interface Population {
  /** On the ground at the start. */
  people: Newcomer[];
  arrivals: Arrivals;
}

/** Finds everybody a spot, a door or a source. `doorFlow` is in persons/(m·s). */
export function populate(
  enrolled: { group: Group; members: Member[] }[],
  city: City,
  ground: Ground,
  terrain: Terrain,
  start: Phase,
  doorFlow: number,
): Outcome<Population> {
  const placer = new Placer(ground, terrain, start);
  const finder = new DoorFinder(city, ground, terrain, doorFlow);
  const standing: Enrolled[] = [];
  const waiting: Waiting[] = [];
  for (const { group, members } of enrolled) {
    if (members.length === 0) continue;
    if (group.building) {
      waiting.push({ group, members, inlets: finder.doorsOf(group.building) });
    } else if (group.plan.arrival) {
      const spots = placer.sourceSpots({ group, members });
      const source = {
        spots,
        preferred: spots.length,
        width: Infinity,
        rate: Number.MAX_SAFE_INTEGER,
        lines: [],
      };
      waiting.push({ group, members, inlets: [source] });
    } else {
      standing.push({ group, members });
    }
  }
  placer.place(standing);
  const problems = [...placer.problems, ...finder.problems];
  return hasErrors(problems)
    ? fail(problems)
    : succeed({ people: placer.people, arrivals: new Arrivals(waiting) }, problems);
}
