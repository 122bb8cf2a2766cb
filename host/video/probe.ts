// What a video file holds, or why it cannot be read.
import { open } from 'node:fs/promises';
import type { VideoFacts } from '../../shared/learning/video/footage.ts';
import { median } from '../../shared/maths/numbers.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { askFfmpeg } from './ffmpeg.ts';

export interface Video extends VideoFacts {
  file: string;
  /** What the user calls it. */
  name: string;
  /** When the first frame is shown, in seconds. Null if ffmpeg cannot be trusted to jump to a frame. */
  seekOrigin: number | null;
}

const noFfmpeg = (): Problem =>
  error({
    code: 'video.noFfmpeg',
    subject: 'ffmpeg',
    message: `Reading a video takes ffmpeg, which ${process.env.MUSTER_FFMPEG ? `is not at ${process.env.MUSTER_FFMPEG}` : 'was not found'}.`,
    remedy:
      'Install it (apt install ffmpeg, brew install ffmpeg or winget install ffmpeg), or set MUSTER_FFMPEG to its path.',
  });

export const unreadable = (name: string, cause: string): Outcome<never> =>
  fail([
    error({
      code: 'video.unreadable',
      subject: name,
      message: `${name} cannot be read as a video: ${cause}.`,
      remedy: 'Check that it plays, and copy or export it again as MP4, MOV, MKV, WebM or AVI.',
      file: name,
    }),
  ]);

function causeIn(log: string): string {
  if (/moov atom not found/.test(log)) return 'its index is missing, so it was probably cut off';
  if (/matches no streams/.test(log)) return 'it has no moving pictures';
  if (/decoder.*not found|no decoder found/i.test(log)) return 'this ffmpeg has no decoder for it';
  return 'it is damaged, or another kind of file';
}

/** Seconds, in the order shown, from a listing of packets. Those before 0 are trimmed off by the file. */
function timesIn(listing: string): number[] {
  const [, ticks, perSecond] = /^#tb 0: (\d+)\/(\d+)/m.exec(listing) ?? [];
  const packets = Array.from(listing.matchAll(/^0, *(-?\d+), *(-?\d+),(?:.*F=0x(\w+))?/gm));
  const shown = packets.filter(([, , , flags = '0']) => (parseInt(flags, 16) & 4) === 0);
  // Some containers know only when a frame is decoded.
  const column = shown.some(([, , time]) => Number(time) < -1e18) ? 1 : 2;
  return shown.map((row) => (Number(row[column]) * Number(ticks)) / Number(perSecond)).sort((a, b) => a - b);
}

/** The claimed rate if the frames keep to it, else their mean rate if they keep to that, else their usual one. */
function rateOf(times: number[], claimed: number): { rate: number; isSteady: boolean } {
  const mean = (times.length - 1) / (times[times.length - 1] - times[0]);
  const steady = [claimed, mean].find((rate) =>
    times.every((time, frame) => Math.abs((time - times[0]) * rate - frame) < 0.45),
  );
  if (steady) return { rate: steady, isSteady: true };
  const usual = 1 / median(times.slice(1).map((time, i) => time - times[i]));
  const rate = Math.abs(usual / claimed - 1) < 0.05 ? claimed : usual < 2 * mean ? usual : mean;
  return { rate: Number(rate.toFixed(3)), isSteady: false };
}

const uneven = (name: string, rate: number): Problem =>
  warning({
    code: 'video.unevenFrames',
    subject: name,
    message: `The frames of ${name} come at uneven times, so they are counted as if at a steady ${rate} a second.`,
    remedy: 'Times and speeds are right. Frame numbers may differ from those of other programs.',
  });

async function isEmpty(file: string): Promise<boolean> {
  const handle = await open(file);
  return (await handle.read(new Uint8Array(1)).finally(() => handle.close())).bytesRead === 0;
}

export async function probeVideo(file: string, name = file): Promise<Outcome<Video>> {
  try {
    if (await isEmpty(file)) return unreadable(name, 'it is empty');
  } catch (fault) {
    return fail([fileProblem(fault, 'read', name)]);
  }
  const [first, packets] = await Promise.all([
    askFfmpeg(file, [], ['-frames:v', '1', '-vf', 'showinfo', '-f', 'null']),
    askFfmpeg(file, ['-v', 'error'], ['-c', 'copy', '-f', 'framecrc']),
  ]);
  if (!first.started) return fail([noFfmpeg()]);
  const shape = /^\[Parsed_showinfo.* sar:(\d+)\/(\d+) s:(\d+)x(\d+)/m.exec(first.log)?.slice(1).map(Number);
  if (!shape) return unreadable(name, causeIn(first.log));
  const [wide, high, width, height] = shape;
  if (Math.min(width, height) < 32) return unreadable(name, `it is only ${width} × ${height} pixels`);
  const times = timesIn(packets.bytes.toString('latin1'));
  const seconds = times[times.length - 1] - times[0];
  if (!(seconds > 0)) return unreadable(name, 'it is a single picture');

  const [, claimedFrames, claimedSeconds] = /config in .*frame_rate: (\d+)\/(\d+)/.exec(first.log) ?? [];
  const { rate, isSteady } = rateOf(times, Number(claimedFrames) / Number(claimedSeconds));
  const video: Video = {
    file,
    name,
    width,
    height,
    pixelAspect: wide / high || 1,
    framesPerSecond: rate,
    frames: Math.round(seconds * rate) + 1,
    seekOrigin: isSteady && /^Input #0, (mov|matroska)/m.test(first.log) ? times[0] : null,
  };
  return succeed(video, isSteady ? [] : [uneven(name, rate)]);
}
