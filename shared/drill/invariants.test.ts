import { expect, test } from 'vitest';
import { rectangle } from '../geometry/shapes.ts';
import { createDrill } from './create.ts';
import { livelySite } from './testing/lively-site.ts';
import { fenceWithDoor, hardCase, positionsOf, projectOf, run, start, yard } from './testing/projects.ts';
import { busyRandomSite, randomSite } from './testing/random-site.ts';
import { runWatched } from './testing/watch.ts';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test.each(seeds(60))(
  'on random site %i nobody crosses a wall, jumps, overlaps, is lost or stays stuck',
  (seed) => {
    expect(runWatched(randomSite(seed), { until: 400 }).people.inside).toBe(0);
  },
);

test.each(seeds(30))('the same holds on site %i with turnstiles, stairs, groups and wheelchairs', (seed) => {
  expect(runWatched(busyRandomSite(seed), { until: 400 }).people.inside).toBe(0);
});

test.each(seeds(16))('and on site %i with paint, daily life, incidents and callbacks', (seed) => {
  const { project, files } = livelySite(seed);
  const { people } = runWatched(project, { files, until: 400 });
  expect(people.inside).toBe(people.staying);
});

test('a seed gives the same drill every time, and another seed another', () => {
  const outcome = (seed) => {
    const drill = start(hardCase('gate-closes'), { seed, until: 20 });
    while (!drill.finished) drill.step();
    return [positionsOf(drill), drill.result()];
  };
  expect(outcome(5)).toEqual(outcome(5));
  expect(outcome(6)[0]).not.toEqual(outcome(5)[0]);
});

test('people on two sides of a thin fence do not feel each other', () => {
  const site = yard({
    walls: [
      {
        id: 'fence',
        line: [
          [0, 0.5],
          [30, 0.5],
        ],
        thickness: 0.02,
      },
    ],
  });
  const alone = { id: 'a', positions: [[1, 0.28]], speed: 1.3 };
  const others = { id: 'b', positions: seeds(20).map((i) => [2 + i, 0.72]), delay: 60 };
  const after10Seconds = (crowds) => {
    const drill = start(projectOf(site, { crowds }), { until: 10 });
    while (!drill.finished) drill.step();
    return positionsOf(drill).get(1)[0];
  };
  expect(after10Seconds([alone, others])).toBeCloseTo(after10Seconds([alone]), 2);
});

test('a run that is cut short has no clearance time', () => {
  const project = projectOf(yard(), { limitSeconds: 8, crowds: [{ id: 'a', positions: [[1, 5]] }] });
  expect(run(project, { until: 3 })).toMatchObject({
    status: 'stopped',
    simulatedSeconds: 3,
    clearanceSeconds: null,
  });
  expect(run(project, { until: 30 })).toMatchObject({
    status: 'timeLimit',
    simulatedSeconds: 8,
    clearanceSeconds: null,
    problems: [{ code: 'drill.timeLimit' }],
  });
});

test.each([
  [0.38, 'trapped'],
  [0.42, 'cleared'],
  [0.5, 'cleared'],
])('behind a %f m opening people are %s', (width, status) => {
  const crowds = [{ id: 'a', count: 25, area: rectangle(8, 0, 14, 10) }];
  expect(runWatched(projectOf(yard(fenceWithDoor(width)), { crowds })).status).toBe(status);
});

test('an exit that nobody can step into is reported', () => {
  const site = yard({ exits: [{ id: 'sliver', area: rectangle(29.9, 0, 30, 10) }] });
  const { problems } = run(projectOf(site, { crowds: [{ id: 'a', positions: [[1, 5]] }] }));
  expect(problems.map(({ code }) => code)).toEqual(['drill.unusableExit', 'drill.trapped']);
});

test.each([
  ['drill.unknownScenario', {}, { scenario: 'other' }],
  ['drill.unknownModel', {}, { walker: 'hopping' }],
  ['drill.nobodyToScale', {}, { people: 10 }],
])('what cannot be run truthfully is refused with %s', (code, scenario, options) => {
  expect(createDrill(projectOf(yard(), scenario), options)).toMatchObject({
    ok: false,
    problems: [{ code }],
  });
});
