import { generateDistrict } from '../city/district/district.ts';
import { band } from '../geometry/regions.ts';
import { gridOver } from '../paint/grid.ts';
import type { Work } from '../project/files.ts';
import { FORMAT } from '../project/project.ts';
import { siteSchema } from '../project/site.ts';
import { paintedWork, patch, type Mark, type Painting } from './painting.ts';

const GREEN = '#009e73';

/** Ten minutes of daily life in the old town, and then everybody is told to leave. */
export function marketDay(): Work {
  const site = siteSchema.parse(generateDistrict(1).site);
  const around = (stem: string, feather: number): Mark[] =>
    site.obstacles.filter(({ id }) => id.startsWith(stem)).map(({ outline }) => patch(outline, { feather }));
  const lights = site.roads.filter(({ name }) => name === 'High Street Crossing').slice(1, 2);
  const paintings: Painting[] = [
    {
      id: 'stalls',
      name: 'Market stalls',
      kind: 'attractor',
      pull: 3,
      dwell: { min: 20, max: 90 },
      marks: around('market-stall', 3),
    },
    {
      id: 'fountain',
      name: 'Fountain',
      kind: 'attractor',
      dwell: { min: 30, max: 150 },
      marks: around('fountain', 5),
    },
    {
      id: 'food',
      name: 'Food stalls',
      kind: 'attractor',
      dwell: { min: 30, max: 60 },
      marks: around('food-stall', 3),
    },
    {
      id: 'signals',
      name: 'Signals',
      kind: 'callback',
      regions: [
        { id: 'lights', name: 'High Street lights', colour: GREEN, action: 'crossing', red: 30, green: 20 },
      ],
      marks: lights
        .flatMap(({ line, width }) => band(line, width))
        .map(({ outline }) => patch(outline, { colour: GREEN })),
    },
  ];
  const delay = { min: 0, max: 30 };
  const scenario = {
    id: 'base',
    name: 'Market morning',
    dailyLife: { count: 1500, until: 600, delay, errands: { entrances: 2, attractors: 3, border: 1 } },
    occupants: { waitsForAlarm: true, delay },
  };
  return paintedWork(
    { format: FORMAT, name: 'Market day', site, scenarios: [scenario] },
    gridOver(site, 0.5),
    paintings,
  );
}
