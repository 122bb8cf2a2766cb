import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { writeFilm } from '../../host/video/testing/film.ts';
import { hasFfmpeg } from '../../scripts/lib/ffmpeg.js';
import { topView } from '../../shared/learning/video/testing/top-view.ts';
import { build, inCheckout, MUSTER, musterJson, refusedWith, start } from '../testing/muster.ts';

beforeAll(() => build('node'));

test.skipIf(!hasFfmpeg())('tracks are written in pixels, or with four points in metres', async () => {
  const cwd = scratch();
  const { footage, truthAt } = topView({ seconds: 2.5, spacing: [3, 1.6] });
  writeFilm(join(cwd, 'square.mp4'), [...footage.read(footage)], footage.framesPerSecond);
  async function missOf(unit: 'px' | 'm', ...flags: string[]) {
    const { status, answer } = await musterJson(cwd, 'track', 'square.mp4', '--out', 'square.txt', ...flags);
    expect({ status, ...answer }).toMatchObject({ status: 0, frames: 25, units: unit, problems: [] });
    const [rate, columns, ...rows] = readFileSync(join(cwd, 'square.txt'), 'utf8').trim().split('\n');
    expect([rate, columns]).toEqual(['# framerate: 10', `# id frame x/${unit} y/${unit} z/${unit}`]);
    const misses = rows.map((row) => {
      const [, frame, x, y] = row.split(' ').map(Number);
      const truth = truthAt(frame).map((person) => (unit === 'm' ? person.ground : person.pixel));
      return Math.min(...truth.map(([u, v]) => Math.hypot(x - u, y - v)));
    });
    return misses.reduce((sum, miss) => sum + miss) / misses.length;
  }
  expect(await missOf('px')).toBeLessThan(3);
  expect(
    await missOf('m', '--settings', inCheckout('shared/learning/video/fixtures/settings-1.json')),
  ).toBeLessThan(0.06);

  const onePoint = await musterJson(
    cwd,
    'track',
    'square.mp4',
    '--out',
    'square.txt',
    '--point',
    '5,5=0,-1.5',
  );
  expect(onePoint).toMatchObject(refusedWith('video.badCalibration'));
});

test('a missing ffmpeg is named, and nothing is written', async () => {
  const cwd = scratch({ 'gate.mp4': 'film' });
  const command = [...MUSTER, 'track', 'gate.mp4', '--out', 'gate.txt'];
  const { status, stderr } = await start(cwd, command, { PATH: cwd, MUSTER_FFMPEG: '' }).ended;
  expect([status, existsSync(join(cwd, 'gate.txt'))]).toEqual([2, false]);
  expect(stderr).toContain('takes ffmpeg, which was not found');
});

test('a file that holds something else is not written over', async () => {
  const cwd = scratch({ 'gate.mp4': 'film', 'notes.txt': 'Gate 3' });
  expect(await musterJson(cwd, 'track', 'gate.mp4', '--out', 'notes.txt')).toMatchObject(
    refusedWith('video.notTrajectories'),
  );
});
