import { expect, test } from 'vitest';
import { withGroups } from './groups.ts';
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
  ['1 0 1;5 2', { code: 'trajectories.badRow', line: 3 }],
  ['1 0 1 2\n1 1 1', { code: 'trajectories.badRow', line: 4 }],
  ['', { code: 'trajectories.empty' }],
  ['1 0 1 2\n1 0 3 4', { message: expect.stringContaining('two positions') }],
  ['1 0 1 2\n1 999999999999 3 4', { message: expect.stringContaining('two days') }],
  ['1 0 1 2\n2 0 1e12 4', { message: expect.stringContaining('km apart') }],
])('%j is refused', (rows, problem) =>
  expect(read(HEADER + rows)).toMatchObject({ ok: false, problems: [problem] }),
);

const WALK = [
  [0, 1, 2],
  [0.5, 1.5, 2.25],
];

test.each([
  ['units and totals in rows', 'id,time,x,y\n,ms,cm,cm\n4,0,100,200\n4,500,150,225\nTotal,500,250,425'],
  ['commas', 'id,time (s),x (m),y (m)\n4,0,1,2\n4,0.5,1.5,2.25'],
  ['another order', 'Y [cm],X [cm],Pedestrian ID,t\n200,100,4,0\n225,150,4,0.5'],
  ['decimal commas', 'Trial 3\n\nID;Zeit;x/m;y/m\n4;0;1;2\n4;0,5;1,5;2,25\n;;;'],
  ['thousands', 'id\ttime_ms\tx_mm\ty_mm\n4\t0\t1,000.0\t2,000.0\n4\t500\t1,500.0\t2,250.0'],
  ['frames and times', '"id","frame","time","x/m","y/m"\n"4","0","0","1","2"\n"4","1","0.5","1.5","2.25"'],
  ['names and clock times', 'person,time,x (m),y (m)\nAnn,14:00:00.0,1,2\nann,14:00:00.5,1.5,2.25'],
])('a table with %s is read', (_, text) => {
  expect(read(text).problems).toEqual([]);
  expect(framesOf(read(text))).toEqual(WALK);
});

/** Three people abreast at 1.25 m/s, seen at every tenth of 25 frames a second. */
const abreast = (row) =>
  Array.from({ length: 18 }, (_, i) =>
    row(10 * Math.floor(i / 3), 1 + (i % 3), Math.floor(i / 3) / 2, 2 * (i % 3)),
  )
    .map((cells) => cells.map((cell) => cell.toExponential(7)).join('  '))
    .join('\n');

test('an obsmat has y in its fifth column, and its velocities give the frame rate', () => {
  const tracks = read(abreast((frame, id, x, y) => [frame, id, x, 0, y, 1.25, 0, 0]));
  expect(tracks.value.measurements).toMatchObject({ format: 'obsmat', unit: 'm', frameRate: 25 });
  expect(framesOf(tracks)[1]).toEqual([0.4, 0.5, 0, 0.5, 2, 0.5, 4]);
});

test('the rows show whether the frame comes first; where they do not, that is asked', () => {
  const settings = { unit: 'm', framesPerSecond: 25 };
  expect(read(abreast(Array.of), settings)).toMatchObject({
    value: { ids: [1, 2, 3] },
    problems: [{ code: 'trajectories.frameFirst' }],
  });
  const square = abreast((frame, id, x, y) => [frame, id, x, y / 4]);
  expect(read(square, settings).problems).toMatchObject([{ code: 'trajectories.noLayout' }]);
  expect(read(square, { ...settings, layout: 'ucy' }).value.ids).toEqual([1, 2, 3]);
});

test('pixels are refused, and a unit that makes people fly is warned of', () => {
  expect(read('# framerate: 25\n# id frame x/px y/px\n1 0 5 5').problems).toMatchObject([
    { code: 'trajectories.pixels' },
  ]);
  expect(read(`${HEADER}1 0 0 0\n1 10 130 0`, { unit: 'm' }).problems).toMatchObject([
    { code: 'trajectories.oddSpeeds', severity: 'warning' },
  ]);
});

test('a mistyped id makes no new person, and a column that is missing is asked for', () => {
  const rows = Array.from({ length: 20 }, (_, t) => `${t === 9 ? '1O' : 10},${t},${t},0`);
  expect(read(['id,t,x/m,y/m', ...rows].join('\n')).problems).toMatchObject([
    { code: 'trajectories.badRow', line: 11 },
  ]);
  expect(read('id,frame,x\n1,0,2').problems).toMatchObject([{ code: 'trajectories.badHeadings', line: 1 }]);
});

test('groups come from a column or a list, and those that share somebody are one', () => {
  const rows = [1, 2, 3, 4, 5].map((id) => `${id},0,${id},0,${['a', 'a', '', 'b', ''][id - 1]}`);
  const { value } = read(['id,t,x/m,y/m,group', ...rows].join('\n'));
  expect(value.measurements.groups).toEqual([[1, 2]]);
  expect(withGroups(value, 'groups.txt', Buffer.from('2\n 1 3\n3 5 9\n'))).toMatchObject({
    value: { measurements: { groups: [[1, 3, 5]] } },
    problems: [{ code: 'trajectories.unknownInGroups' }],
  });
});
