import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasFfmpeg } from '../../scripts/lib/ffmpeg.js';
import { scratch } from '../projects/testing/scratch.ts';
import { VideoCopies } from './copies.ts';
import { ffmpeg, MPEG4 } from './testing/film.ts';

test.skipIf(!hasFfmpeg())('a video sent in pieces is whole, and goes with its page', async () => {
  const original = join(scratch(), 'gate.mp4');
  ffmpeg(['-f', 'lavfi', '-i', 'testsrc=size=64x48:rate=5:duration=2', ...MPEG4, original]);
  const [copies, bytes] = [new VideoCopies(), readFileSync(original)];
  await copies.append('../gate', bytes.subarray(0, 1000));
  await copies.append('../gate', bytes.subarray(1000));
  const opened = await copies.open('../gate', 'gate.mp4');
  expect(opened).toMatchObject({ value: { name: 'gate.mp4', frames: 10 } });
  const file = opened.ok ? opened.value.file : '';
  expect(readFileSync(file)).toEqual(bytes);

  await copies.closeAll();
  expect(existsSync(file)).toBe(false);
  expect(copies.opened('../gate').problems).toMatchObject([{ code: 'video.closed' }]);
});
