import { execFileSync } from 'node:child_process';
import { FFMPEG } from '../../../scripts/lib/ffmpeg.js';
import type { Picture } from '../../../shared/learning/video/picture.ts';

export const ffmpeg = (words: string[], input?: Uint8Array) =>
  void execFileSync(FFMPEG, ['-v', 'error', '-y', ...words], { input });

/** Every build of ffmpeg has this encoder. */
export const MPEG4 = ['-c:v', 'mpeg4', '-q:v', '3', '-pix_fmt', 'yuv420p'];

export function writeFilm(file: string, pictures: Picture[], framesPerSecond: number, options = MPEG4) {
  const size = `${pictures[0].width}x${pictures[0].height}`;
  const raw = ['-f', 'rawvideo', '-pix_fmt', 'rgb24', '-s', size, '-r', String(framesPerSecond), '-i', '-'];
  ffmpeg([...raw, ...options, file], Buffer.concat(pictures.map(({ rgb }) => rgb)));
}
