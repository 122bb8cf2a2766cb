import { keyOf, subkey } from '../../maths/random.ts';
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import type { Distribution, Scenario } from '../../project/scenario.ts';
import type { Site } from '../../project/site.ts';
import { ANY_EXIT } from '../goals.ts';
import { nobody, nobodyToScale, tooManyPeople } from '../problems.ts';
import { tickAt } from '../schedule.ts';
import { apportion } from './apportion.ts';
import { draw } from './distribution.ts';

const MOST_PEOPLE = 2_000_000;

/** Weidmann's free speeds, m/s. */
const OCCUPANT_SPEED = { mean: 1.34, sd: 0.26 };

/** m/s. A wide normal distribution is cut here. */
const SLOWEST = 0.1;

/** A crowd, or a building's occupants. Its people have consecutive ids. */
export interface Group {
  id: string;
  firstPerson: number;
  count: number;
  goal: number;
  speed: Distribution;
  delay: Distribution;
  /** Keyed by the group's id, so that changing one group leaves the draws of the others alone. */
  key: number;
}

/** One group per crowd, then one per building. `total` scales them all to that many people. */
export function groupsOf(
  site: Site,
  scenario: Scenario,
  goalOfCrowd: number[],
  total?: number,
): Outcome<Group[]> {
  const stated = [
    ...scenario.crowds.map(({ id, positions, count, speed, delay }, crowd) => ({
      id,
      count: positions?.length ?? count ?? 0,
      goal: goalOfCrowd[crowd],
      speed,
      delay,
      key: keyOf(scenario.seed, `crowd ${id}`),
    })),
    ...site.buildings.map(({ id, occupants }) => ({
      id,
      count: occupants,
      goal: ANY_EXIT,
      speed: OCCUPANT_SPEED,
      delay: 0,
      key: keyOf(scenario.seed, `building ${id}`),
    })),
  ];
  const sizes = stated.map(({ count }) => count);
  const statedTotal = sizes.reduce((a, b) => a + b, 0);
  const wanted = total ?? statedTotal;
  if (wanted > MOST_PEOPLE) return fail([tooManyPeople(scenario.id, wanted, MOST_PEOPLE)]);
  if (wanted > 0 && statedTotal === 0) return fail([nobodyToScale(scenario.id)]);

  let people = 0;
  const groups = apportion(sizes, wanted).map((count, i) => {
    people += count;
    return { ...stated[i], count, firstPerson: people - count };
  });
  return succeed(groups, wanted === 0 ? [nobody(scenario.id)] : []);
}

/** What is drawn for one member of a group. */
export function drawMember(
  group: Group,
  member: number,
): { id: number; goal: number; freeSpeed: number; startTick: number } {
  const key = subkey(group.key, member);
  return {
    id: group.firstPerson + member,
    goal: group.goal,
    freeSpeed: draw(group.speed, subkey(key, 0), SLOWEST),
    startTick: tickAt(draw(group.delay, subkey(key, 1), 0)),
  };
}
