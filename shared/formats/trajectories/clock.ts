// Frames and their rate, for a table that has a column of times.
import { readTimes } from '../../paint/traces/times.ts';
import { roundRate } from './layouts.ts';
import type { Sightings } from './sightings.ts';

/** Seconds. A larger time is one of the day or the calendar, and is counted from the first row's. */
const LATEST_START = 3600;

/** Of a frame. Nearer than this, a time was only rounded. */
const ON_THE_FRAME = 0.15;

const MOST_FRAMES_PER_SECOND = 100;

/** Seconds; NaN where a cell holds none. Spreadsheets show 62.4 s as 01:02.4. */
export function secondsOf(cells: string[], read: (cell: string) => number, perSecond: number): number[] {
  if (!cells.some((cell) => cell.includes(':'))) return cells.map((cell) => read(cell) / perSecond);
  const withHours = cells.map((cell) => cell.replace(/^(?=\d{1,2}:\d\d([.,]\d+)?$)/, '0:'));
  return readTimes(withHours).map((seconds) => seconds ?? NaN);
}

/** Where a file has both, the slope of frames over times. */
export function rateOfFrames(frames: number[], seconds: number[]): number | undefined {
  let first = seconds.findIndex(Number.isFinite);
  let last = first;
  frames.forEach((frame, i) => {
    if (!Number.isFinite(seconds[i])) return;
    if (frame < frames[first]) first = i;
    if (frame > frames[last]) last = i;
  });
  const rate = (frames[last] - frames[first]) / (seconds[last] - seconds[first]);
  return rate > 0 && rate < Infinity ? roundRate(rate, 0.0005) : undefined;
}

/** Turns the times of `sightings` into frames at their usual interval, and returns that rate. */
export function countFrames(sightings: Sightings, earliest: number): number {
  const usual = sightings.usualStep((before, after) => after[0] - before[0]);
  const rate = usual > 0 ? Math.min(MOST_FRAMES_PER_SECOND, roundRate(1 / usual, 0.02)) : 1;
  const start = earliest < 0 || earliest > LATEST_START ? earliest : 0;
  sightings.renumber((seconds) => {
    const frame = (seconds - start) * rate;
    const isNear = Math.abs(frame - Math.round(frame)) < Math.min(ON_THE_FRAME, 0.005 * rate);
    return isNear ? Math.round(frame) : frame;
  });
  return rate;
}
