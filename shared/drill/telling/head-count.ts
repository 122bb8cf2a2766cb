import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { NO_GOAL } from '../../navigation/terrain.ts';
import { sumOf } from '../behaviour/minds.ts';
import type { Simulation } from '../loop/simulation.ts';
import type { HeadCount } from '../result.ts';

function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** From the tallies alone, so it is quick. */
export function accountedFor({
  world,
  shelters,
  trapped,
  heldBack,
  director,
}: Simulation): Omit<HeadCount, 'placed' | 'inside'> {
  const minds = director?.roster.minds;
  return {
    out: sum(world.tallies.exits) + world.tallies.atOwnGoals[0] + (minds ? sumOf(minds.boarded) : 0),
    sheltered: sum(shelters.counts) + (minds ? sumOf(minds.sheltered) : 0),
    trapped: trapped.length + sum(heldBack.values()) + (minds?.stranded.size ?? 0),
    staying: director?.staying ?? 0,
  };
}

/** Counts those inside one by one, so that the sum is a real check. */
export function headCountOf(simulation: Simulation): HeadCount {
  const { rows, world, arrivals, director } = simulation;
  const { triangle, goal } = world.crowd;
  const placed = triangle.length;
  let inside = arrivals.count;
  for (let row = 0; row < rows; row++) if (triangle[row] !== NOWHERE && goal[row] !== NO_GOAL) inside++;
  for (const { where } of director?.roster.minds.absent.values() ?? []) if (where !== 'away') inside++;
  const { out, sheltered, trapped, staying } = accountedFor(simulation);
  if (placed !== out + sheltered + inside + trapped) {
    throw new Error(
      `The head count is off: ${placed} placed, ${out + sheltered} out or sheltered, ${inside} inside, ${trapped} trapped.`,
    );
  }
  return { placed, out, sheltered, inside, trapped, staying };
}
