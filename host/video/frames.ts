// A video's frames: as pixels for the tracker, and as JPEG files for the studio.
import { scaledSize, scaleWithin } from '../../shared/learning/video/footage.ts';
import type { Picture, Size } from '../../shared/learning/video/picture.ts';
import { askFfmpeg, runFfmpeg, type Ending } from './ffmpeg.ts';
import type { Video } from './probe.ts';

const SHOWN_PIXELS = 1280 * 720;

/** Frame n is what shows n / rate seconds after the first. `pick` is a filter that chooses among them. */
function filtered({ framesPerSecond }: Video, pick: string, { width, height }: Size): string[] {
  const steady = `yadif=deint=interlaced,setpts=PTS-STARTPTS,fps=${framesPerSecond}:eof_action=pass`;
  // One a second in, one a second out: no version of ffmpeg then repeats or drops any.
  const counted = 'settb=1,setpts=N';
  const scale = `scale=${width}:${height}:flags=bilinear+full_chroma_int+accurate_rnd`;
  return ['-vf', [steady, pick, scale, counted].join(), '-r', '1'];
}

/** A sum in halves, as ffmpeg refuses an expression with a hundred terms in a row. */
function anyOf(frames: readonly number[]): string {
  if (frames.length === 1) return `eq(n,${frames[0]})`;
  const half = frames.length >> 1;
  return `(${anyOf(frames.slice(0, half))}+${anyOf(frames.slice(half))})`;
}

/** Returns how ffmpeg ended. */
export async function* decode(
  video: Video,
  size: Size,
  only?: readonly number[],
): AsyncGenerator<Picture, Ending> {
  const { width, height } = size;
  const pick = only ? `select='${anyOf(only)}'` : 'null';
  const raw = ['-pix_fmt', 'rgb24', '-f', 'rawvideo'];
  const run = runFfmpeg(video.file, ['-v', 'error'], [...filtered(video, pick, size), ...raw]);
  try {
    let [rgb, filled, isEmpty] = [new Uint8Array(3 * width * height), 0, true];
    for await (const piece of run.output) {
      for (let from = 0; from < piece.length;) {
        const copied = piece.copy(rgb, filled, from);
        from += copied;
        filled += copied;
        if (filled < rgb.length) continue;
        yield { width, height, rgb };
        [rgb, filled, isEmpty] = [new Uint8Array(rgb.length), 0, false];
      }
    }
    const ending = await run.ending;
    return { ...ending, ok: ending.ok && !isEmpty };
  } finally {
    run.stop();
  }
}

const END_OF_JPEG = Buffer.from([0xff, 0xd9]);

/** `count` frames from `first` on, or as many as can be read. */
export async function stillsOf(video: Video, first: number, count: number): Promise<Uint8Array[]> {
  const { seekOrigin, framesPerSecond } = video;
  const jumps = seekOrigin !== null && first > 0;
  const seek = jumps ? ['-ss', (seekOrigin + (first - 0.5) / framesPerSecond).toFixed(6)] : [];
  const size = scaledSize(video, Math.min(1, scaleWithin(video, SHOWN_PIXELS)));
  const jpeg = ['-frames:v', String(count), '-pix_fmt', 'yuvj420p', '-q:v', '4', '-f', 'mjpeg'];
  const pick = jumps ? 'null' : `trim=start_frame=${first}`;
  const { bytes } = await askFfmpeg(
    video.file,
    ['-v', 'error', ...seek],
    [...filtered(video, pick, size), ...jpeg],
  );
  const stills: Uint8Array[] = [];
  for (let from = 0, end; (end = bytes.indexOf(END_OF_JPEG, from)) >= 0; from = end + 2)
    stills.push(new Uint8Array(bytes.subarray(from, end + 2)));
  return stills;
}
