import { expect, test, vi } from 'vitest';
import { createDrill } from '../../drill/create.ts';
import { fenceWithDoor, projectOf, yard } from '../../drill/testing/projects.ts';
import { tracksOf } from '../../formats/trajectories/tracks.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { filmed } from '../steering/testing/tracks.ts';
import { rerun } from './rerun.ts';
import { rerunTables } from './tables.ts';

const across = [
  [15, 0],
  [15, 10],
];

const SITE = yard({
  exits: [
    { id: 'west', area: rectangle(0, 0, 1, 10) },
    { id: 'east', area: rectangle(29, 0, 30, 10) },
  ],
  countingLines: [{ id: 'middle', line: across }],
});

const run = (paths, site, scenario = {}) =>
  rerun(
    { name: 'run.txt', tracks: tracksOf({ frameRate: 10, paths }) },
    { project: projectOf(site, scenario), files: new Map() },
    { walkers: ['headway'] },
    { start: ({ project }, options) => createDrill(project, options) },
  );

/** One every 2 s, at 1 m/s, from beside the west exit to the east one. */
const stream = (north = 0) =>
  Array.from({ length: 12 }, (_, i) => {
    const steps = Array.from({ length: 261 }, (__, step) => step);
    return {
      id: i + 1,
      frames: steps.map((step) => 500 + 20 * i + step),
      x: steps.map((step) => 2.05 + step / 10),
      y: steps.map(() => north + 2 + (i % 4) * 2),
    };
  });

const atOneSpeed = { crowds: [{ id: 'all', positions: [[5, 5]], speed: 1 }] };

test('people come when they were seen, and pass a nearer exit for the one that they took', async () => {
  const { value, problems } = await run(stream(), SITE, atOneSpeed);
  expect(problems).toEqual([]);
  expect(value.measured.lines).toMatchObject([{ count: 12, flow: expect.closeTo(0.5, 2) }]);
  expect(value.walkers).toMatchObject([{ people: 12, left: 0, lines: [{ count: 12 }] }]);
  expect(value.walkers[0].lines[0].flow).toBeCloseTo(0.5, 1);
  expect(Math.abs(value.walkers[0].lines[0].spanSeconds - 22)).toBeLessThan(1);
});

test('a walker matches its own tracks, and only with the parameters that made them', async () => {
  const site = yard({
    ...fenceWithDoor(1),
    measuringAreas: [{ id: 'queue', area: rectangle(13, 4, 14.5, 6) }],
  });
  const crowds = [{ id: 'all', count: 40, area: rectangle(9, 2, 14, 8), speed: 1.3 }];
  const [usual, cautious] = [{ crowds }, { crowds, parameters: { headway: { timeGap: 3 } } }];
  const ratios = async (made, tried) => {
    const { paths } = filmed(projectOf(site, made)).measurements;
    const { measured, walkers } = (await run(paths, site, tried)).value;
    return [
      walkers[0].lines[0].flow / measured.lines[0].flow,
      walkers[0].areas[0].density / measured.areas[0].density,
    ];
  };
  for (const scenario of [usual, cautious])
    for (const ratio of await ratios(scenario, scenario)) expect(Math.abs(ratio - 1)).toBeLessThan(0.12);
  expect((await ratios(usual, cautious))[0]).toBeLessThan(0.7);
});

test('a misspelt walker is refused before any is run', async () => {
  const start = vi.fn();
  const { problems } = await rerun(
    { name: 'run.txt', tracks: tracksOf({ frameRate: 10, paths: stream() }) },
    { project: projectOf(SITE), files: new Map() },
    { walkers: ['headway', 'socail'] },
    { start },
  );
  expect(problems).toMatchObject([{ code: 'drill.unknownModel', subject: 'socail' }]);
  expect(start).not.toHaveBeenCalled();
});

test('what cannot be compared is refused', async () => {
  const codeOf = async (...given) =>
    (await run(...given)).problems.map(({ code, severity }) => [code, severity]);
  expect(await codeOf(stream(), yard())).toEqual([['rerun.nothingToMeasure', 'error']]);
  expect(await codeOf(stream(), { ...SITE, exits: [] })).toEqual([['rerun.noExit', 'error']]);
  expect(await codeOf(stream(100), SITE)).toEqual([['rerun.offGround', 'error']]);
  expect(await codeOf(stream(3), SITE)).toContainEqual(['rerun.offGround', 'warning']);
});

test('an area in which walkers vanish is warned of', async () => {
  const { problems } = await run(stream(), {
    ...SITE,
    exits: [{ id: 'east', area: rectangle(26, 0, 30, 10) }],
    measuringAreas: [
      { id: 'before', area: rectangle(22, 0, 25, 10) },
      { id: 'across', area: rectangle(25, 0, 27, 10) },
    ],
  });
  expect(problems).toMatchObject([{ code: 'rerun.areaInExit', subject: 'across' }]);
});

test('the table gives differences, and names a walker that got stuck', () => {
  const figures = (flow) => ({ lines: [{ title: 'door', count: 9, flow, spanSeconds: null }], areas: [] });
  const [{ rows }] = rerunTables({
    measured: figures(2),
    walkers: [{ walker: 'social', left: 3, ...figures(1.5) }],
  });
  expect(rows[1]).toEqual({
    title: 'social (3 stuck)',
    cells: [
      ['9', null],
      ['1.50', '−25 %'],
      ['–', ''],
    ],
  });
});
