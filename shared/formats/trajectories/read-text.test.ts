import { expect, test } from 'vitest';
import { readTrajectoryText } from './read-text.ts';

const read = (text, settings?, encoding = 'utf8') =>
  readTrajectoryText('run.txt', Buffer.from(text, encoding), settings);

const framesOf = ({ value }) =>
  Array.from(value.frames(), ({ seconds, positions }) => [
    seconds,
    ...Array.from(positions, (at, i) => Math.round(100 * (at + value.origin[i % 2])) / 100),
  ]);

const HEADER = '# framerate: 10.00 fps\n# id frame x/cm y/cm z/cm\n';

test.each([
  ['utf8', '\n'],
  ['utf16le', '\r\n'],
])('rows in any order become frames in metres, from %s', (encoding, end) => {
  const tracks = read(
    `\uFEFF${HEADER}\n7\t2 -50 1e2 170 x\n3 1 10 20\n7 1 -60 100\n`.replaceAll('\n', end),
    {},
    encoding,
  );
  expect(tracks.value.ids).toEqual([3, 7]);
  expect(framesOf(tracks)).toEqual([
    [0.1, 0.1, 0.2, -0.6, 1],
    [0.2, NaN, NaN, -0.5, 1],
  ]);
});

test('a short gap is bridged, a long one is not, and sparse frames lower the rate', () => {
  const tracks = read(`${HEADER}1 0 0 0\n1 20 200 0\n1 50 0 0\n`);
  expect(tracks.value.framesPerSecond).toBe(1);
  expect(framesOf(tracks).map(([, x]) => x)).toEqual([0, 1, 2, NaN, NaN, 0]);
});

test('units and rates are never guessed, and given ones win', () => {
  expect(read('1 0 1 2').problems.map(({ code }) => code)).toEqual([
    'trajectories.noUnit',
    'trajectories.noFrameRate',
  ]);
  expect(framesOf(read(`${HEADER}1 1 1 2`, { unit: 'm', framesPerSecond: 4 }))).toEqual([[0.25, 1, 2]]);
});

test.each([
  ['1 0 1,5 2', { code: 'trajectories.badRow', line: 3 }],
  ['1 0 1 2\n1 1 1', { code: 'trajectories.badRow', line: 4 }],
  ['', { code: 'trajectories.empty' }],
  ['1 0 1 2\n1 0 3 4', { message: expect.stringContaining('two positions') }],
  ['1 0 1 2\n1 999999999999 3 4', { message: expect.stringContaining('two days') }],
  ['1 0 1 2\n2 0 1e12 4', { message: expect.stringContaining('km apart') }],
])('%j is refused', (rows, problem) =>
  expect(read(HEADER + rows)).toMatchObject({ ok: false, problems: [problem] }),
);
