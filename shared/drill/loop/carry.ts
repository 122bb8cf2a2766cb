// Takes from a running drill what it needs to go on over new ground, when its paint has changed.
import { Fate } from '../../crowd/crowd.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import { Acting } from '../behaviour/minds.ts';
import type { Carried } from './carried.ts';
import type { Simulation } from './simulation.ts';

export function carry({ world, frame, rows, tick, shelters, lines, director }: Simulation): Carried {
  const { id, triangle, startTick } = world.crowd;
  const minds = director?.roster.minds ?? null;
  // New paint may free those who were trapped.
  const fate = world.tallies.fate.map((own, person) =>
    own === Fate.trapped && !minds?.stranded.has(person) ? Fate.inside : own,
  );
  const appeared = fate.map((own, person) =>
    Number(own !== Fate.inside || minds?.absent.has(person) === true),
  );
  const onGround: Carried['onGround'] = [];
  for (let row = 0; row < rows; row++) {
    if (triangle[row] === NOWHERE) continue;
    onGround.push({ id: id[row], at: [frame.x[row], frame.y[row]], startTick: startTick[row] });
    appeared[id[row]] = 1;
    if (minds?.acting[id[row]] === Acting.dailyLife)
      minds.bearings.set(id[row], [frame.headingX[row], frame.headingY[row]]);
  }
  const { reached } = world.behaviour.itineraries;
  const { exits, atOwnGoals } = world.tallies;
  return { tick, onGround, appeared, fate, reached, exits, atOwnGoals, shelters, lines, minds };
}
