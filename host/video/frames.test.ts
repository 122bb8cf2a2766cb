import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasFfmpeg } from '../../scripts/lib/ffmpeg.js';
import type { Picture } from '../../shared/learning/video/picture.ts';
import { scratch } from '../projects/testing/scratch.ts';
import { decode, stillsOf } from './frames.ts';
import { probeVideo, type Video } from './probe.ts';
import { ffmpeg, MPEG4, writeFilm } from './testing/film.ts';
import { trackFile } from './track-file.ts';

const [WIDTH, HEIGHT, FRAMES] = [96, 64, 30];
const NUMBERS = Array.from({ length: FRAMES }, (_, frame) => frame);

/** A white column, three pixels further right in each frame. */
const PICTURES = NUMBERS.map((frame) => ({
  width: WIDTH,
  height: HEIGHT,
  rgb: Uint8Array.from({ length: 3 * WIDTH * HEIGHT }, (_, i) =>
    Math.floor(i / 9) % 32 === frame ? 255 : 0,
  ),
}));

function numberOf({ rgb }: Picture) {
  const row = NUMBERS.map((frame) => rgb[3 * (3 * frame + 1)]);
  return row.indexOf(Math.max(...row));
}

function filmed(name: string, options = MPEG4, rate = 25) {
  const file = join(scratch(), name);
  writeFilm(file, PICTURES, rate, options);
  return file;
}

async function opened(file: string) {
  const probed = await probeVideo(file);
  if (!probed.ok) throw new Error(probed.problems[0].message);
  return probed.value;
}

async function numbersIn(video: Video, only?: number[]) {
  const numbers = [];
  for await (const picture of decode(video, video, only)) numbers.push(numberOf(picture));
  return numbers;
}

describe.skipIf(!hasFfmpeg())('with ffmpeg', () => {
  test.each([
    ['-a b: 100% é.mp4', [...MPEG4, '-bf', '2'], 25],
    ['ntsc.mkv', MPEG4, 30_000 / 1001],
    ['old.avi', [...MPEG4, '-bf', '2'], 12.5],
    ['camcorder.ts', ['-c:v', 'mpeg2video', '-q:v', '3', '-bf', '2'], 25],
  ])('%s gives each frame once, to the tracker and to the studio alike', async (name, options, rate) => {
    const video = await opened(filmed(name, options, rate));
    expect(video).toMatchObject({
      width: WIDTH,
      height: HEIGHT,
      frames: FRAMES,
      framesPerSecond: expect.closeTo(rate, 3),
    });
    expect(await numbersIn(video)).toEqual(NUMBERS);
    expect(await numbersIn(video, [0, 7, 29])).toEqual([0, 7, 29]);
    const stills = join(scratch(), 'stills.mjpeg');
    writeFileSync(stills, Buffer.concat(await stillsOf(video, 17, 3)));
    expect(await numbersIn({ ...video, file: stills, framesPerSecond: 25 })).toEqual([17, 18, 19]);
  });

  test("a phone's video is turned upright", async () => {
    const file = filmed('sideways.mp4', ['-vf', 'transpose=cclock', ...MPEG4]);
    // The track header's matrix, as a phone writes it: ffmpeg's own flag for it differs between versions.
    const bytes = readFileSync(file);
    const matrix = bytes.lastIndexOf('tkhd') + 44;
    [0, 1, 0, -1, 0].forEach((value, i) => bytes.writeInt32BE(value << 16, matrix + 4 * i));
    writeFileSync(file, bytes);
    const video = await opened(file);
    expect(video).toMatchObject({ width: WIDTH, height: HEIGHT });
    expect(await numbersIn(video)).toEqual(NUMBERS);
  });

  test('dropped frames do not speed the video up', async () => {
    const file = filmed('gappy.mkv', ['-vf', "select='not(between(n,10,13))'", ...MPEG4]);
    expect((await probeVideo(file)).problems).toMatchObject([{ code: 'video.unevenFrames' }]);
    expect(await numbersIn(await opened(file))).toEqual(NUMBERS.map((n) => (n >= 10 && n <= 13 ? 9 : n)));
  });

  test('a video that breaks off is read as far as it goes, with a warning', async () => {
    const file = filmed('half.mp4', [...MPEG4, '-g', '1', '-movflags', 'faststart']);
    const bytes = readFileSync(file);
    writeFileSync(file, bytes.subarray(0, 0.7 * bytes.length));
    const { ok, problems } = await trackFile(await opened(file), { headSize: 10 });
    expect([ok, problems[0].code]).toEqual([true, 'video.damaged']);
  });

  test('what is no video is refused with its cause', async () => {
    const whole = filmed('whole.mp4');
    const folder = scratch({
      'empty.mp4': '',
      'notes.txt': 'Gate 3, half past six.\n'.repeat(500),
      'cut.mp4': readFileSync(whole).subarray(0, 600),
      'list.mp4': "ffconcat version 1.0\nfile 'inner.mp4'\n",
      'inner.mp4': readFileSync(whole),
    });
    ffmpeg(['-f', 'lavfi', '-i', 'sine=duration=0.2', join(folder, 'sound.mp4')]);
    ffmpeg(['-i', whole, '-frames:v', '1', ...MPEG4, join(folder, 'one.mp4')]);
    for (const [name, cause] of [
      ['absent.mp4', 'no such file'],
      ['.', 'it is a folder'],
      ['empty.mp4', 'it is empty'],
      ['notes.txt', 'another kind of file'],
      ['list.mp4', 'another kind of file'],
      ['cut.mp4', 'cut off'],
      ['sound.mp4', 'no moving pictures'],
      ['one.mp4', 'a single picture'],
    ]) {
      expect(await probeVideo(join(folder, name)), name).toMatchObject({
        ok: false,
        problems: [{ message: expect.stringContaining(cause) }],
      });
    }
  });
});
