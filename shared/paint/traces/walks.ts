import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { median } from '../../maths/numbers.ts';
import { type Fix, type Track } from './track.ts';

/** m/s. Nobody walks faster. */
const VEHICLE_SPEED = 3;
/** m/s below which somebody is standing, which says nothing of how they travel. */
const STANDING = 0.3;
/** Seconds either side over which a speed is taken, since fixes scatter by metres. */
const SMOOTHING = 5;
/** Metres that scatter can explain. No shorter step is a gap. */
const SCATTER = 10;
/** A step is a gap beyond so many metres, or beyond so many seconds and so many times the track's usual interval. */
const GAP = { metres: 100, seconds: 20, intervals: 5 };
/** m/s, to judge the gaps of a track without times. */
const WALKING = 1.3;

interface Leg {
  from: Point;
  to: Point;
  metres: number;
  /** NaN without times, as is the speed. */
  seconds: number;
  speed: number;
  onSite: boolean;
}

export type Verdict =
  | { kind: 'outside' | 'vehicle' | 'sparse' }
  /** Each walk is unbroken. `gaps` counts the steps on the site that were too long or too fast to draw. */
  | { kind: 'walked'; walks: Point[][]; gaps: number; timed: boolean };

/** Spreadsheets drop the seconds from times, so fixes that share a time are spread until the next. */
function timesOf(fixes: Fix[]): number[] {
  const times = fixes.map(({ seconds }) => seconds ?? NaN);
  const starts = times.flatMap((time, i) => (time === times[i - 1] ? [] : [i]));
  const steps = starts
    .slice(1)
    .map((end, k) => Math.min(60, times[end] - times[starts[k]]) / (end - starts[k]));
  // The first and the last minute are seldom whole, so they take the pace of the fullest.
  const finest = steps.reduce((least, step) => (step < least ? step : least), steps[0]);
  return starts.flatMap((start, k) => {
    const count = (starts[k + 1] ?? times.length) - start;
    if (count === 1) return times[start];
    const step = k === 0 ? finest : (steps[k] ?? finest);
    const first = times[start] + (k === 0 ? count * (steps[0] - finest) : 0);
    return Array.from({ length: count }, (_, i) => first + i * step);
  });
}

function legsOf(fixes: Fix[], touchesSite: (from: Point, to: Point) => boolean): Leg[] {
  const times = timesOf(fixes);
  const near = (i: number, j: number): boolean =>
    Math.abs(times[j] - times[i]) <= SMOOTHING && Math.abs(j - i) < 100;
  return fixes.slice(1).map(({ at: to }, i) => {
    const from = fixes[i].at;
    let [first, last] = [i, i + 1];
    while (near(i, first - 1)) first--;
    while (near(i + 1, last + 1)) last++;
    return {
      from,
      to,
      metres: distance(from, to),
      seconds: Math.abs(times[i + 1] - times[i]),
      speed: distance(fixes[first].at, fixes[last].at) / Math.abs(times[last] - times[first]),
      onSite: touchesSite(from, to),
    };
  });
}

const intervalOf = ({ seconds, metres }: Leg): number => (Number.isNaN(seconds) ? metres / WALKING : seconds);

/** Judges a track by its part on the site, so that whoever drove there and then walked still counts. */
export function judgeTrack({ segments }: Track, touchesSite: (from: Point, to: Point) => boolean): Verdict {
  const parts = segments.map((fixes) => legsOf(fixes, touchesSite));
  const onSite = parts.flat().filter((leg) => leg.onSite);
  if (onSite.length === 0) return { kind: parts.some((legs) => legs.length > 0) ? 'outside' : 'sparse' };
  const moving = onSite.map(({ speed }) => speed).filter((speed) => speed > STANDING);
  if (median(moving) > VEHICLE_SPEED) return { kind: 'vehicle' };

  const longest = Math.max(GAP.seconds, GAP.intervals * median(onSite.map(intervalOf)));
  const isGap = (leg: Leg): boolean =>
    leg.metres > GAP.metres ||
    (leg.metres > SCATTER && (intervalOf(leg) > longest || leg.metres > VEHICLE_SPEED * leg.seconds));
  const walks: Point[][] = [];
  for (const leg of onSite) {
    if (leg.speed > VEHICLE_SPEED || isGap(leg)) continue;
    if (walks.at(-1)?.at(-1) !== leg.from) walks.push([leg.from]);
    walks.at(-1)?.push(leg.to);
  }
  if (walks.length === 0) return { kind: 'sparse' };
  const timed = onSite.some(({ speed }) => !Number.isNaN(speed));
  return { kind: 'walked', walks, gaps: onSite.filter(isGap).length, timed };
}
