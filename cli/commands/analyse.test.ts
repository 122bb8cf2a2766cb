import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { loadSqlite } from '../../host/recordings/sqlite.ts';
import { until } from '../../host/testing/jobs.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { build, MUSTER, musterJson, refusedWith, start, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

const LINE = [
  [24, 0],
  [24, 10],
];

function town(
  events = [
    { at: 0, close: 'gate' },
    { at: 30, open: 'gate' },
  ],
) {
  const project = yard({}, { gates: [{ id: 'gate', name: '=HYPERLINK("x")', line: LINE }] });
  return { ...project, scenarios: [...project.scenarios, { ...project.scenarios[0], id: 'shut', events }] };
}

test('a run is recorded only on request, gives the same figures as none, and goes stale', async () => {
  const cwd = withTown(town());
  const unrecorded = await musterJson(cwd, 'analyse', 'town');
  expect(readdirSync(join(cwd, 'town'))).toEqual(['project.json']);

  const { answer: run } = await musterJson(cwd, 'run', 'town', '--record');
  const recorded = await musterJson(cwd, 'analyse', 'town');
  expect(recorded.stderr).not.toContain('Running the drill');
  expect(recorded.answer).toEqual(unrecorded.answer);
  expect(recorded.answer.safeShares.at(-1)).toEqual({ share: 1, seconds: run.clearanceSeconds });

  const edited = town();
  edited.scenarios[0].seed = 2;
  writeFileSync(join(cwd, 'town', 'project.json'), JSON.stringify(edited));
  writeFileSync(join(cwd, 'town', 'recordings', 'junk.mrec'), 'junk');
  const { answer } = await musterJson(cwd, 'recordings', 'town');
  expect(answer).toMatchObject({
    recordings: [{ file: run.recording, stale: true, finished: true, seed: 1 }],
    problems: [{ severity: 'warning', code: 'recording.notRecording' }],
  });
  const tidied = await musterJson(cwd, 'recordings', 'town', '--delete', 'junk', answer.recordings[0].id);
  expect(tidied.answer).toEqual({ recordings: [], problems: [] });
});

test('a run that is killed leaves a readable recording, marked unfinished', async () => {
  const waypoints = [3, 20].map((x) => ({ at: [x, 5], radius: 3 }));
  const crowds = [{ id: 'all', count: 100, area: rectangle(1, 1, 20, 9), route: { waypoints, laps: 1e6 } }];
  const cwd = withTown(yard({ crowds, limitSeconds: 80_000 }));
  const folder = join(cwd, 'town', 'recordings');
  const { child, ended, printed } = start(cwd, [...MUSTER, 'run', 'town', '--record']);
  await printed('stderr', /Running the drill/);
  const file = join(folder, readdirSync(folder)[0]);
  await until(() => statSync(file).size > 20_000);
  child.kill('SIGKILL');
  await ended;

  const [listed] = (await musterJson(cwd, 'recordings', 'town')).answer.recordings;
  expect(listed).toMatchObject({ finished: false, stale: false, result: null });
  expect(listed.seconds).toBeGreaterThanOrEqual(10);
  expect(await musterJson(cwd, 'analyse', file)).toMatchObject({
    status: 0,
    answer: {
      status: 'unfinished',
      people: 100,
      toSeconds: listed.seconds,
      problems: [{ code: 'recording.unfinished' }],
    },
  });
});

test('two scenarios are compared, and the open files agree with each other', async () => {
  const cwd = withTown(town());
  const outputs = ['a.txt', 'a.sqlite', 'a.geojson', 'positions=a.csv', 'flows=f.csv'].flatMap((out) => [
    '--out',
    out,
  ]);
  const { answer } = await musterJson(cwd, 'analyse', 'town', '--against', 'shut', ...outputs);
  const text = (name) => readFileSync(join(cwd, name), 'utf8');
  expect(answer.comparison.figures.find(({ key }) => key === 'allSafeSeconds').difference).toBeGreaterThan(
    10,
  );
  expect(text('f.csv')).toContain(`gate,gate,"'=HYPERLINK(""x"")",2,2,`);
  expect(
    JSON.parse(text('a.geojson')).features.filter(({ properties }) => properties.layer === 'trail'),
  ).toHaveLength(2);

  const rowsOf = (name, gap, skip) =>
    text(name)
      .trim()
      .split('\n')
      .slice(skip)
      .map((row) => row.split(gap).slice(0, 4).map(Number));
  const database = new (await loadSqlite()).Database(readFileSync(join(cwd, 'a.sqlite')));
  const query = (sql) => database.exec(sql)[0].values;
  expect(rowsOf('a.txt', ' ', 2)[0]).toEqual([1, 0, 2, 3]);
  expect(rowsOf('a.csv', ',', 1)).toEqual(rowsOf('a.txt', ' ', 2));
  expect(query('SELECT id, frame, pos_x, pos_y FROM trajectory_data ORDER BY frame, id')).toEqual(
    rowsOf('a.txt', ' ', 2),
  );
  expect(Object.fromEntries(query('SELECT * FROM metadata'))).toEqual({
    version: '2',
    fps: '2.5',
    xmin: '0',
    xmax: '30',
    ymin: '0',
    ymax: '10',
  });
  expect(
    query('SELECT wkt FROM frame_data JOIN geometry ON hash = geometry_hash WHERE frame = 7')[0][0],
  ).toMatch(/^POLYGON \(\((\d+ \d+), .*\1\)\)$/);

  const measured = await musterJson(cwd, 'analyse', 'a.txt', '--line', '10,0,10,10', '--area', '4,0,14,10');
  expect(measured.answer).toMatchObject({
    flows: [{ count: 1 }],
    areas: [{ density: expect.closeTo(0.01), speed: expect.closeTo(1.3, 1) }],
  });
});

test.each([
  ['analyse bare.txt --frame-rate 16', 'trajectories.noUnit'],
  ['analyse bare.txt --seed 2', 'cli.usage'],
  ['analyse bare.txt --out ./bare.txt', 'analyse.sameFile'],
  ['analyse town --out people.csv', 'cli.usage'],
  ['analyse gone.mrec', 'file.missing'],
  ['run demo --record', 'project.builtIn'],
])('%s is refused', async (words, code) => {
  const cwd = withTown(town(), { 'bare.txt': '1 0 2 3\n' });
  expect(await musterJson(cwd, ...words.split(' '))).toMatchObject(refusedWith(code));
});
