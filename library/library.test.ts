import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { build, inCheckout, musterJson, withTown, yard } from '../cli/testing/muster.ts';
import { asText, madeUp } from '../shared/learning/steering/testing/tracks.ts';
import {
  createProject,
  MusterError,
  openProject,
  readTracks,
  registerWalker,
  score,
  startDrill,
} from './index.ts';

beforeAll(() => build('node'));

const example = (name) =>
  execFileSync(process.execPath, [inCheckout(`docs/examples/${name}.js`)], { encoding: 'utf8' });

test('the examples run against the built package', () => {
  expect(example('step-a-drill')).toMatch(
    /^60 s: \d+ out; person \d+ is at x = -?\d.*\n120 s: [1-9].*\n180 s.*\n$/,
  );
  expect(example('own-walker')).toMatch(/^headway: [\d.]+ s\npolite: [\d.]+ s\n$/);
});

test('a script gets the command line’s result', async () => {
  const cwd = withTown(yard());
  const drill = await startDrill(await openProject(`${cwd}/town`), { seed: 3 });
  expect(drill.positions()).toEqual([
    { id: 1, x: 2, y: 3 },
    { id: 2, x: 20, y: 7 },
  ]);
  drill.step(Infinity);
  const { answer } = await musterJson(cwd, 'run', 'town', '--seed', '3');
  expect({ ...drill.result(), timing: null }).toEqual({ ...answer, timing: null });
});

test('its own walker sees the project’s coordinates, and cannot pass a wall or 3 m/s', async () => {
  const seen = [];
  registerWalker({ name: 'north', steer: (person) => (seen.push(person), [0, 100]) });
  const drill = await startDrill(createProject(yard()), { walker: 'north' });
  drill.step(1);
  expect(seen.find(({ id }) => id === 2)).toMatchObject({ x: 20, y: 7, speed: 1 });
  expect(drill.positions()[0].y).toBeCloseTo(6, 3);
  drill.step(10);
  expect(drill.positions()[0].y).toBeCloseTo(9.8, 3);
});

test('its own walker is scored on measured tracks', async () => {
  const cwd = withTown(yard(), { 'run.txt': asText(madeUp([(t) => [3 + t, 5]], 8)) });
  const [project, tracks] = [await openProject(`${cwd}/town`), await readTracks(`${cwd}/run.txt`)];
  registerWalker({ name: 'half', steer: ({ headingX, headingY }) => [headingX / 2, headingY / 2] });
  expect(tracks).toMatchObject({ people: 1, seconds: 8 });
  expect(score(project, tracks, { walkers: ['half'] }).walkers[0].stepError).toBeCloseTo(0.2, 3);
  expect(() => score(project, {})).toThrow(/not tracks/);
});

test('misuse is named', async () => {
  const project = createProject(yard());
  registerWalker({ name: 'lost', steer: () => [NaN, 0] });
  const lost = await startDrill(project, { walker: 'lost' });
  expect(() => lost.step()).toThrow(/"lost" must return/);
  expect(() => registerWalker({ name: 'social', steer: () => [0, 0] })).toThrow(MusterError);
  expect(() => createProject({ format: 1 })).toThrow(MusterError);
  await expect(startDrill(project, { sead: 1 })).rejects.toThrow(/sead/);
  await expect(startDrill(yard())).rejects.toThrow(/not a project/);
  await expect(openProject('/no/such/folder')).rejects.toMatchObject({
    problems: [{ code: 'project.missing' }],
  });
});
