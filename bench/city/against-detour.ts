import { availableParallelism } from 'node:os';
import type { Drill } from '../../shared/drill/drill.ts';
import { distance } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { mean } from '../../shared/maths/numbers.ts';
import { finish, startDrill } from '../support/drills.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';
import { runDetour } from './detour.ts';

const PEOPLE = 10_000;

/** Short enough that nearly everybody is still walking at the end. */
const SECONDS = 30;

/** How many times as fast as Detour Muster must be on all cores. */
const TARGET = 25;

function positionsOf(drill: Drill): Map<number, Point> {
  const positions = new Map<number, Point>();
  drill.forEachPerson((id, x, y) => positions.set(id, [x, y]));
  return positions;
}

/** Returns whether the target is met. */
export async function againstDetour(): Promise<boolean> {
  const city = gridCity(10);
  const project = gridCityProject(city, PEOPLE);
  const starts = positionsOf(finish(startDrill(project, { until: 0 })));

  const ours = [...new Set([availableParallelism(), 1])].map((threads) => {
    const drill = finish(startDrill(project, { until: SECONDS }, threads));
    const walked = [...positionsOf(drill)].map(([id, end]) => distance(starts.get(id) ?? end, end));
    const metres = mean(walked);
    return { name: `Muster, ${threads} thread${threads > 1 ? 's' : ''}`, metres, ...drill.result().timing };
  });
  const peer = await runDetour(project.site, city.exits, [...starts.values()], SECONDS);

  console.log(`\nGrid city, ${PEOPLE} people, the first ${SECONDS} s in steps of 0.05 s, routing included`);
  console.table(
    Object.fromEntries(
      [...ours, { name: 'Detour crowd', ...peer }].map(({ name, stepSeconds, metres }) => [
        name,
        {
          's per simulated s': Number((stepSeconds / SECONDS).toPrecision(3)),
          'times Detour’s speed': Number((peer.stepSeconds / stepSeconds).toFixed(1)),
          'mean advance, m': Number(metres.toFixed(1)),
        },
      ]),
    ),
  );
  const met = peer.stepSeconds / ours[0].stepSeconds >= TARGET;
  console.log(`The target of ${TARGET} times is ${met ? 'met' : 'missed'}.`);
  return met;
}
