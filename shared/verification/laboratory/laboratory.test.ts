import { expect, test } from 'vitest';
import { mean } from '../../maths/numbers.ts';
import { measure, play } from './experiment.ts';
import { EXPERIMENTS } from './experiments.ts';
import { JAMS } from './jams.ts';
import { WIDE_OPENINGS } from './openings.ts';

const judged = EXPERIMENTS.filter(({ figures }) => figures.some(({ range }) => range));

// As in docs/calibration.md for the runs that come near a limit; the others need fewer seeds.
const seedsFor = (id) => (/entrance|exit/.test(id) ? 20 : /single file/.test(id) ? 1 : 4);

test.each(judged)('$id agrees with the measurements', (experiment) => {
  const means = measure(experiment, seedsFor(experiment.id)).map(mean);
  const misses = experiment.figures.flatMap(({ name, range }, i) =>
    !range || (means[i] >= range[0] && means[i] <= range[1])
      ? []
      : [`${name} ${means[i]} is outside ${range.join('–')}`],
  );
  expect(misses).toEqual([]);
});

test('flow keeps growing with width up to 5 m', () => {
  const flows = WIDE_OPENINGS.map((opening) => play(opening, {}).result().countingLines.line.flow);
  expect(flows.slice(1).filter((flow, i) => flow > flows[i] + 1)).toHaveLength(flows.length - 1);
});

// `npm run bench -- jams` runs 200 seeds of each.
test.each(JAMS)('$id clears under both presets', (scene) => {
  const runs = [1, 2, 3, 4].map((seed) =>
    play(scene, { seed, preset: seed % 2 ? 'measured' : 'design' }).result(),
  );
  expect(runs.map(({ status }) => status)).toEqual(Array(4).fill('cleared'));
});
