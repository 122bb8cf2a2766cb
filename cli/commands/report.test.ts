import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { fenceWithDoor } from '../../shared/drill/testing/projects.ts';
import { build, muster, musterJson, refusedWith, withTown, yard } from '../testing/muster.ts';

beforeAll(() => build('node'));

test('a report of a study is written, reproduced without its project, and found out when edited', async () => {
  const cwd = withTown(yard({}, fenceWithDoor(1)));
  const written = await musterJson(cwd, 'report', 'town', '--out', 'r.html', '--runs', '2', '--rate', '30');
  expect(written).toMatchObject({
    status: 0,
    answer: {
      file: 'r.html',
      study: { runs: [{ seed: 1 }, { seed: 2 }] },
      handCalculation: { rate: 30, seconds: 2 },
    },
  });
  expect(readdirSync(join(cwd, 'town'))).toEqual(['project.json']);

  const page = readFileSync(join(cwd, 'r.html'), 'utf8');
  const elsewhere = withTown(null, {
    'edited.html': page.replace(/(data-figure="p95">)[^<]*/, '$19 s'),
  });
  const edited = await musterJson(elsewhere, 'reproduce', 'edited.html', '--out', 'true.html');
  expect(edited).toMatchObject({
    status: 1,
    answer: {
      reproduced: false,
      differences: [{ figure: 'printed.p95', reported: '9 s' }],
      study: written.answer.study,
    },
  });
  expect(await musterJson(elsewhere, 'reproduce', 'true.html')).toMatchObject({
    status: 0,
    answer: { reproduced: true, differences: [], problems: [] },
  });
});

test('a drill that does not clear still gets its report, from its recording, with status 3', async () => {
  const cwd = withTown(yard({ limitSeconds: 2 }));
  await muster(cwd, 'run', 'town', '--record');
  const { status, stderr } = await muster(cwd, 'report', 'town', '--out', 'r.html', '--runs', '1');
  expect(status).toBe(3);
  expect(stderr).not.toContain('Running the drill');
  expect(readFileSync(join(cwd, 'r.html'), 'utf8')).toContain('The site did not clear');
});

test('another page is neither replaced nor reproduced, and a bad rate is refused', async () => {
  const cwd = withTown(yard());
  writeFileSync(join(cwd, 'mine.html'), '<p>Mine</p>');
  expect(await musterJson(cwd, 'report', 'town', '--out', 'mine.html')).toMatchObject(
    refusedWith('report.fileExists'),
  );
  expect(await musterJson(cwd, 'reproduce', 'mine.html')).toMatchObject(refusedWith('report.notReport'));
  expect(await musterJson(cwd, 'report', 'town', '--out', 'r.html', '--rate', '0')).toMatchObject(
    refusedWith('cli.usage'),
  );
});
