import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { onWindows } from '../../host/projects/testing/scratch.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { build, muster, MUSTER, musterJson, refusedWith, start, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

const crowded = yard({ crowds: [{ id: 'all', count: 40, area: rectangle(1, 1, 20, 9) }] });

const rowsOf = (file: string) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .slice(2, -1)
    .map((line) => line.split(' ').map(Number));

test('a drill that clears gives its result on standard output and its progress on standard error', async () => {
  const { status, answer, stderr } = await musterJson(withTown(yard()), 'run', 'town');
  expect(status).toBe(0);
  expect(answer).toMatchObject({
    engineVersion: expect.any(Number),
    status: 'cleared',
    simulatedSeconds: answer.clearanceSeconds,
    people: { placed: 2, out: 2, sheltered: 0, inside: 0, trapped: 0, staying: 0 },
    exits: { east: { count: 2 } },
    gates: {},
    timing: { setupSeconds: expect.any(Number), stepSeconds: expect.any(Number) },
    problems: [],
  });
  // 26 m at 1.3 m/s.
  expect(Math.abs(answer.clearanceSeconds - 20)).toBeLessThan(1.5);
  expect(stderr).toContain('Running the drill');
});

const inCourtyard = { id: 'ring', outline: rectangle(0, 1, 4, 5), holes: [rectangle(1, 2, 3, 4)] };

test.each([
  ['cleared', 0, 'Cleared in', yard(), []],
  ['stopped', 0, 'Stopped after 3 s', yard(), ['--until', '3']],
  ['timeLimit', 3, 'NOT CLEARED within the time limit of 3 s', yard({ limitSeconds: 3 }), []],
  ['trapped', 3, 'NOT CLEARED: people are trapped', yard({}, { buildings: [inCourtyard] }), []],
])('%s is exit status %i', async (outcome, status, headline, project, words) => {
  const cwd = withTown(project);
  const result = await musterJson(cwd, 'run', 'town', ...words);
  expect(result).toMatchObject({ status, answer: { status: outcome } });
  expect(result.answer.clearanceSeconds === null).toBe(outcome !== 'cleared');
  expect(await muster(cwd, 'run', 'town', ...words)).toMatchObject({
    status,
    stdout: expect.stringContaining(headline),
  });
});

test('options choose the scenario, the population and the seed', async () => {
  const cwd = withTown({ ...crowded, scenarios: [{ id: 'empty' }, ...(crowded.scenarios ?? [])] });
  const words = [
    'run',
    'town',
    '--scenario',
    'base',
    '--people',
    '25',
    '--walker',
    'headway',
    '--router',
    'field',
  ];
  const [one, other] = [
    await musterJson(cwd, ...words, '--seed', '5'),
    await musterJson(cwd, ...words, '--seed', '-5'),
  ];
  expect(one.answer).toMatchObject({ scenario: 'base', seed: 5, people: { placed: 25 } });
  expect(other.answer.clearanceSeconds).not.toBe(one.answer.clearanceSeconds);
});

test.each(['--scenario', '--walker', '--router'])(
  'an unknown %s is bad input, and wipes no file',
  async (option) => {
    const cwd = withTown(yard(), { 'paths.txt': 'earlier' });
    const { status, stderr } = await musterJson(
      cwd,
      'run',
      'town',
      option,
      'moon',
      '--trajectories',
      'paths.txt',
    );
    expect(status).toBe(2);
    expect(stderr).toContain('moon');
    expect(readFileSync(join(cwd, 'paths.txt'), 'utf8')).toBe('earlier');
  },
);

test('a warning about the project is given once', async () => {
  const { status, answer } = await musterJson(withTown({ ...yard(), nmae: 'Fair' }), 'run', 'town');
  expect(status).toBe(0);
  expect(answer.problems).toMatchObject([{ code: 'project.misspeltField', line: expect.any(Number) }]);
});

describe('trajectories', () => {
  test('start at frame 0 and follow each person at ten frames a second until they are out', async () => {
    const cwd = withTown(yard());
    const { answer } = await musterJson(cwd, 'run', 'town', '--trajectories', 'paths.txt');
    expect(readFileSync(join(cwd, 'paths.txt'), 'utf8').split('\n').slice(0, 4)).toEqual([
      '# framerate: 10',
      '# id frame x/m y/m z/m',
      '1 0 2.000 3.000 0.000',
      '2 0 20.000 7.000 0.000',
    ]);
    const far = rowsOf(join(cwd, 'paths.txt')).filter(([id]) => id === 1);
    expect(far.map(([, frame]) => frame)).toEqual(far.map((_, i) => i));
    expect(Math.abs(far.length / 10 - answer.clearanceSeconds)).toBeLessThan(0.11);
    expect(far[150][2] - far[50][2]).toBeCloseTo(13, 1);
  });

  test.each([0, 2])('end with the frame at --until %i', async (until) => {
    const cwd = withTown(yard());
    await muster(cwd, 'run', 'town', '--until', String(until), '--trajectories', 'paths.txt');
    expect(rowsOf(join(cwd, 'paths.txt'))).toHaveLength(2 * (until * 10 + 1));
  });

  test('that cannot be written fail before the run', async () => {
    const result = await musterJson(withTown(yard()), 'run', 'town', '--trajectories', 'nowhere/paths.txt');
    expect(result).toMatchObject(refusedWith('file.missing'));
    expect(result.stderr).not.toContain('Running the drill');
  });

  test.skipIf(!existsSync('/dev/full'))('that fill the disk are an error, not a short file', async () => {
    const cwd = withTown(crowded);
    symlinkSync('/dev/full', join(cwd, 'paths.txt'));
    expect(await musterJson(cwd, 'run', 'town', '--trajectories', 'paths.txt')).toMatchObject(
      refusedWith('file.diskFull'),
    );
  });
});

test('one thread and three give the same result and the same trajectories for 5,000 people', async () => {
  const site = {
    boundary: rectangle(0, 0, 100, 60),
    obstacles: [{ id: 'stage', outline: rectangle(40, 20, 60, 40) }],
    exits: [
      { id: 'west', area: rectangle(0, 20, 1, 40) },
      { id: 'east', area: rectangle(99, 0, 100, 25) },
    ],
  };
  const cwd = withTown(yard({ crowds: [{ id: 'all', count: 5000, area: rectangle(5, 1, 95, 59) }] }, site));
  const runWith = async (threads: string) => {
    const { answer } = await musterJson(
      cwd,
      'run',
      'town',
      '--threads',
      threads,
      '--trajectories',
      'paths.txt',
    );
    return { result: { ...answer, timing: null }, paths: readFileSync(join(cwd, 'paths.txt')) };
  };
  const [one, three] = [await runWith('1'), await runWith('3')];
  expect(one.result).toMatchObject({ status: 'cleared', people: { out: 5000 } });
  expect(three.result).toEqual(one.result);
  expect(one.paths.length).toBeGreaterThan(1e7);
  expect(three.paths.equals(one.paths)).toBe(true);
});

test.skipIf(onWindows)('Ctrl-C ends a run with an answer that says so, and with whole frames', async () => {
  const waiting = { id: 'all', count: 200, area: rectangle(1, 1, 20, 9), delay: 900_000 };
  const cwd = withTown(yard({ limitSeconds: 1e6, crowds: [waiting] }));
  const { child, printed, ended } = start(cwd, [
    ...MUSTER,
    'run',
    'town',
    '--json',
    '--trajectories',
    'paths.txt',
  ]);
  await printed('stderr', /Running the drill/);
  child.kill('SIGINT');

  const { status, stdout } = await ended;
  const answer = JSON.parse(stdout);
  expect(status).toBe(130);
  expect(answer).toMatchObject({
    status: 'stopped',
    clearanceSeconds: null,
    problems: [{ code: 'drill.interrupted' }],
  });
  expect(rowsOf(join(cwd, 'paths.txt'))).toHaveLength(
    200 * (Math.floor(answer.simulatedSeconds * 10 + 0.1) + 1),
  );
});
