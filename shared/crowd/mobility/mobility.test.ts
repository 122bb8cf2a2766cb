import { describe, expect, test } from 'vitest';
import { createDrill } from '../../drill/create.ts';
import { positionsOf, projectOf, run, start, yard } from '../../drill/testing/projects.ts';
import { runWatched } from '../../drill/testing/watch.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { buildMap, syntheticMap } from '../../learning/motion/map/build.ts';
import { writeMap } from '../../learning/motion/map/file.ts';
import { walks } from '../../learning/motion/testing/clips.ts';
import { completeProject } from '../../project/project.ts';
import { createFromTemplate } from '../../templates/templates.ts';
import { steadyFlow, steadyMean } from '../../verification/laboratory/experiment.ts';

const walker = 'mobility';
const template = (id) => createFromTemplate(id).value.project;
const one = (speed, more = {}) => ({ id: 'one', positions: [[3, 5]], speed, ...more });
const bothWays = { exits: [...yard().exits, { id: 'west', area: rectangle(0, 0, 1, 10) }] };

describe.each(['field', 'adaptive'])('on the ring, with %s', (router) => {
  test.each([
    [1, 1.24],
    [15, 0.9],
    [20, 0.56],
  ])('%i walk within 0.12 m/s of Seyfried’s %f', (people, speed) => {
    const drill = start(template('ring'), { scenario: `people-${people}`, router, until: 100 });
    while (!drill.finished) drill.step();
    expect(Math.abs(steadyMean(drill, 'speed') - speed)).toBeLessThan(0.12);
    expect(Math.abs((steadyFlow(drill) * 17.3) / people - speed)).toBeLessThan(0.12);
  });
});

test.each([0.3, 0.8, 1.8, 2.6])('someone who wants %f m/s gets it, with no fallback', (speed) => {
  const { clearanceSeconds, walking } = run(projectOf(yard(), { walker, crowds: [one(speed)] }));
  expect(26 / clearanceSeconds / speed).toBeGreaterThan(0.93);
  expect(26 / clearanceSeconds / speed).toBeLessThan(1.01);
  expect(walking.fallbacks).toBe(0);
});

test('two crowds pass through each other in the open, and seldom fall back', () => {
  const crowds = [
    { id: 'eastward', count: 25, area: rectangle(2, 1, 12, 9), exits: ['east'] },
    { id: 'westward', count: 25, area: rectangle(18, 1, 28, 9), exits: ['west'] },
  ];
  const { status, walking } = runWatched(projectOf(yard(bothWays), { walker, crowds }), { until: 90 });
  expect(status).toBe('cleared');
  expect(walking.fallbacks / walking.decisions).toBeLessThan(0.05);
});

test('the cost of proximity takes people round someone who stands in their way', () => {
  const seconds = (proximity) => {
    const crowds = [one(1.3), { id: 'still', positions: [[12, 5]], delay: 100 }];
    const drill = start(projectOf(yard(), { walker, crowds, parameters: { mobility: { proximity } } }));
    while (positionsOf(drill).get(1)[0] < 16) drill.step();
    return drill.seconds;
  };
  expect(seconds(10.5)).toBeLessThan(11);
  expect(seconds(0)).toBeGreaterThan(seconds(10.5) + 0.5);
});

test('a move is broken off when its exit closes, and the fallback turns the body round', () => {
  const events = [{ at: 3.1, close: 'east' }];
  const drill = start(
    projectOf(yard(bothWays), { walker, events, crowds: [one(1.3, { positions: [[18, 5]] })] }),
  );
  while (drill.seconds < 3.1) drill.step();
  const [then] = positionsOf(drill).get(1);
  while (drill.seconds < 4.1) drill.step();
  expect(positionsOf(drill).get(1)[0]).toBeLessThan(then - 0.5);
  expect(drill.result().walking.fallbacks).toBeGreaterThan(0);
});

test('a snapshot has the poses that are walked, and none for someone who waits', () => {
  const drill = start(projectOf(yard(), { walker, crowds: [one(1.3, { delay: 1 })] }));
  expect(drill.snapshot()).toMatchObject({ poses: { 0: 0 }, poseMaps: [{ file: null }] });
  while (drill.seconds < 4) drill.step();
  const clips = new Set();
  const poses = Array.from({ length: 40 }, () => (drill.step(), drill.snapshot().poses[0] - 1));
  for (const pose of poses) clips.add(syntheticMap().clips.findLast(({ first }) => first <= pose).name);
  expect(new Set(poses).size).toBeGreaterThan(20);
  expect([...clips].join()).not.toMatch(/^jog|,jog|shuffle \(/);
});

describe('with maps of the project', () => {
  const files = new Map(
    [0.5, 1.2].map((speed) => [`${speed}.mobility`, writeMap(buildMap(walks({ speed })).value)]),
  );
  const project = projectOf(yard(), {
    walker,
    walkerFiles: { mobility: '1.2.mobility' },
    crowds: [one(1.3), one(1.3, { id: 'other', positions: [[3, 2]], mix: [{ profile: 'frail', share: 1 }] })],
  });

  test('each profile walks as its own clips allow', () => {
    const frail = { id: 'frail', speed: 1.3, walkerFiles: { mobility: '0.5.mobility' } };
    const drill = start(completeProject({ ...project, profiles: [frail] }), { files, until: 10 });
    while (!drill.finished) drill.step();
    const [usual, slow] = [1, 2].map((id) => (positionsOf(drill).get(id)[0] - 3) / 10);
    expect(usual).toBeCloseTo(1.3, 1);
    expect(slow).toBeCloseTo(1.3 * 0.5, 1);
    expect(drill.snapshot().poseMaps.map(({ file }) => file)).toEqual(['1.2.mobility', '0.5.mobility']);
  });

  test('a file that is no map is refused', () => {
    const plain = projectOf(yard(), { walker, walkerFiles: { mobility: 'a.bvh' }, crowds: [one(1.3)] });
    const outcome = createDrill(plain, {}, { files: new Map([['a.bvh', walks()[0].bytes]]) });
    expect(outcome.ok).toBe(false);
    expect(outcome.problems).toContainEqual(expect.objectContaining({ code: 'motion.notMap' }));
  });
});

test.each([
  ['doorway', 50],
  ['narrow-corridor', 50],
])('the template %s clears', (id, out) => {
  expect(runWatched(template(id), { until: 200 })).toMatchObject({ status: 'cleared', people: { out } });
});

test('the auditorium seats Casburn’s 746, and all can get out', () => {
  expect(run(template('auditorium'), { walker: 'headway' })).toMatchObject({
    status: 'cleared',
    people: { out: 746 },
  });
});
