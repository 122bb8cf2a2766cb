// What a second thread gains.
import { show, type Finding } from '../support/findings.ts';
import { gridCity, gridCityProject } from '../support/grid-city.ts';
import { runFor } from './runs.ts';

/** Timing noise within which a drill counts as no slower. */
const NO_SLOWER = 0.95;

/** The machine's speed drifts, so the two take turns and the best time of each counts. Short runs need more. */
const CASES = [
  { people: 300, blocks: 2, seconds: 60, turns: 9, least: NO_SLOWER },
  { people: 2000, blocks: 4, seconds: 60, turns: 9, least: NO_SLOWER },
  { people: 10_000, blocks: 10, seconds: 30, turns: 3, least: NO_SLOWER },
  { people: 100_000, blocks: 18, seconds: 20, turns: 3, least: 1.6 },
];

export async function twoThreads(): Promise<boolean> {
  const findings: Finding[] = [];
  for (const { people, blocks, seconds, turns, least } of CASES) {
    const project = gridCityProject(gridCity(blocks), people);
    let [one, two] = [Infinity, Infinity];
    for (let turn = 0; turn < turns; turn++) {
      one = Math.min(one, (await runFor(project, seconds, 1)).stepSeconds);
      two = Math.min(two, (await runFor(project, seconds, 2)).stepSeconds);
    }
    findings.push({
      work: `${people} people, ${seconds} s, the best of ${turns}`,
      measured: `${(one / two).toFixed(2)} × (${one.toFixed(2)} s, then ${two.toFixed(2)} s)`,
      target: `${least} ×`,
      met: one / two >= least,
    });
  }
  return show('Two threads against one in the grid city', findings);
}
