// Whether the other walkers keep up with the clock, at the sizes that their papers aim for.
import { completeProject, type Project } from '../../shared/project/project.ts';
import { finish, startDrill } from '../support/drills.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';

const SECONDS = 20;

/** One group for each corner of the grid city. */
function inFourGroups(people: number): Project {
  const project = gridCityProject(gridCity(10), people);
  const { boundary, exits } = project.site;
  const crowds = exits.map(({ id }) => ({ id, count: people / 4, area: boundary, exits: [id] }));
  return completeProject({ ...project, scenarios: [{ id: 'base', crowds }] });
}

const CASES: [walker: string, title: string, project: () => Project][] = [
  ['continuum', '20,000 in four groups', () => inFourGroups(20_000)],
  ['social', '20,000 in four groups', () => inFourGroups(20_000)],
  ['cell', '300,000 in 32 × 32 blocks', () => gridCityProject(gridCity(32), 300_000)],
];

/** Returns whether all run in real time. */
export function walkers(): boolean {
  console.log(`\nThe first ${SECONDS} s in the grid city (target: real time)`);
  const rows = CASES.map(([walker, people, project]) => {
    const { setupSeconds, stepSeconds } = finish(startDrill(project(), { walker, until: SECONDS })).result()
      .timing;
    return {
      walker,
      people,
      'set-up, s': Number(setupSeconds.toFixed(1)),
      '× real time': Number((SECONDS / stepSeconds).toFixed(2)),
    };
  });
  console.table(rows);
  return rows.every((row) => row['× real time'] >= 1);
}
