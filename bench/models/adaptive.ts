import { TICKS_PER_SECOND } from '../../shared/drill/drill.ts';
import { labGround } from '../../shared/lab/lab.ts';
import { ALLOWED_DETOUR, nameOf } from '../../shared/lab/orders.ts';
import { rankConfigurations } from '../../shared/lab/ranking.ts';
import { DEFAULT_SETTINGS } from '../../shared/navigation/adaptive/settings.ts';
import { rome } from '../rendering/cities.ts';
import { clock, startDrill } from '../support/drills.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';
import { valueOf } from '../support/value-of.ts';

const PEOPLE = 20_000;
const SECONDS = 30;

/** Returns whether they run in real time on two threads. */
export function ownGoals(): boolean {
  const project = gridCityProject(gridCity(10), PEOPLE);
  project.scenarios[0].crowds[0].goals = { area: project.site.boundary };
  const drill = startDrill(project, { walker: 'social', router: 'adaptive' }, 2);
  const [started, cpu] = [clock(), process.cpuUsage()];
  for (let tick = 0; tick < SECONDS * TICKS_PER_SECOND; tick++) drill.step();
  const [pace, { user }] = [SECONDS / (clock() - started), process.cpuUsage(cpu)];
  const { timing, people } = drill.result();
  drill.dispose();
  console.log(
    `\n${PEOPLE} people with goals of their own, social and adaptive: ${pace.toFixed(2)} times real time (target 1).` +
      `\nA simulated second takes ${(user / 1e6 / SECONDS).toFixed(2)} s of CPU, and setting up ${timing.setupSeconds.toFixed(1)} s.` +
      ` After ${SECONDS} s, ${people.inside} are still walking.`,
  );
  return pace >= 1;
}

/** Returns whether the best configuration needs at most half a quadtree's cells, with short enough paths. */
export async function rectangles(): Promise<boolean> {
  const project = await rome();
  if (!project) return true;
  const { mesh } = labGround(project.site);
  const met = [DEFAULT_SETTINGS.gatesAhead, 1].map((gatesAhead) => {
    const ranking = valueOf(rankConfigurations(mesh, { ...DEFAULT_SETTINGS, gatesAhead }));
    const { map, quadtree, configurations } = ranking;
    const [best] = configurations;
    const share = best.rectangles / quadtree.rectangles;
    console.log(
      `\nRome in ${map.columns} × ${map.rows} cells, with gatesAhead ${gatesAhead}: the best is ${nameOf(best)}.` +
        `\n${best.rectangles} rectangles are ${(100 * share).toFixed(1)} % of a quadtree's ${quadtree.rectangles} (target 50 %).` +
        `\nPaths are ${(100 * best.detour).toFixed(1)} % longer than the shortest (target ${100 * ALLOWED_DETOUR} %).`,
    );
    return share <= 0.5 && best.detour <= ALLOWED_DETOUR;
  });
  return met.every(Boolean);
}
