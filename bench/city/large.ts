// Whether the default models keep up with a whole city.
import { rectangle } from '../../shared/geometry/shapes.ts';
import { completeProject, type Project } from '../../shared/project/project.ts';
import { show, type Finding } from '../support/findings.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';
import { runFor, type Run } from './runs.ts';

const SECONDS = 20;

/** A square that is packed at 4 persons/m², with one gap of 10 m in its east side. */
function jam(people: number): Project {
  const side = Math.sqrt(people / 4);
  const [south, north] = [side / 2 - 5, side / 2 + 5];
  return completeProject({
    format: 1,
    site: {
      boundary: rectangle(0, 0, side + 20, side),
      obstacles: [
        { id: 'south', outline: rectangle(side, 0, side + 1, south) },
        { id: 'north', outline: rectangle(side, north, side + 1, side) },
      ],
      exits: [{ id: 'east', area: rectangle(side + 15, 0, side + 20, side) }],
    },
    scenarios: [{ id: 'base', crowds: [{ id: 'all', count: people, area: rectangle(0, 0, side, side) }] }],
  });
}

const pace = (work: string, { timesRealTime }: Run, least: number): Finding => ({
  work,
  measured: `${timesRealTime.toFixed(2)} × real time`,
  target: `${least} ×`,
  met: timesRealTime >= least,
});

const atMost = (work: string, value: number, most: number, unit: string): Finding => ({
  work,
  measured: `${value.toPrecision(3)} ${unit}`,
  target: `${most} ${unit}`,
  met: value <= most,
});

export async function largeDrills(): Promise<boolean> {
  const inBlocks = (blocks: number, people: number): Promise<Run> =>
    runFor(gridCityProject(gridCity(blocks), people), SECONDS);
  const tenth = await inBlocks(18, 100_000);
  const million = await inBlocks(58, 1_000_000);
  const growth = (figure: keyof Run): number => million[figure] / tenth[figure];
  return show(`The first ${SECONDS} s of large drills, routing included`, [
    pace('300,000 in 32 × 32 blocks', await inBlocks(32, 300_000), 1),
    pace('100,000 jammed at 4 persons/m²', await runFor(jam(100_000), SECONDS), 1),
    pace('1,000,000 in 58 × 58 blocks', million, 0.3),
    atMost('Its peak memory', (million.megabytes * 2 ** 20) / 1e9, 2, 'GB'),
    atMost('Its set-up', million.setupSeconds, 30, 's'),
    atMost('Its steps, over 100,000 in 18 × 18', growth('stepSeconds'), 13, '×'),
    atMost('Its set-up, likewise', growth('setupSeconds'), 13, '×'),
    atMost('Its memory, likewise', growth('megabytes'), 13, '×'),
  ]);
}
