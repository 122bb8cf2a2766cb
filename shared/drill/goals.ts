import type { Scenario } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';

/** The goal of everybody who may use any exit. It follows `NO_GOAL`. */
export const ANY_EXIT = 1;

/** The distinct sets of exits that people head for, and which of them each crowd has. */
export function goalsOf(site: Site, scenario: Scenario): { goals: number[][]; goalOfCrowd: number[] } {
  const all = site.exits.map((_, exit) => exit);
  const goals = [[], all];
  const goalOfCrowd = scenario.crowds.map(({ exits: ids }) => {
    const exits = all.filter((exit) => ids?.includes(site.exits[exit].id) ?? true);
    const known = goals.findLastIndex((goal) => goal.join() === exits.join());
    return known >= 0 ? known : goals.push(exits) - 1;
  });
  return { goals, goalOfCrowd };
}
