import { nearestRank } from '../analysis/spread.ts';
import { sumOf } from '../maths/numbers.ts';
import type { Statistics, StudyRun } from './study.ts';

const PERCENTILE = 0.95;

/** To the microsecond, so that the last bits of trigonometry, which differ between machines, never show. */
const rounded = (seconds: number): number => Math.round(seconds * 1e6) / 1e6;

/** The chance that Student's t lies within ± √freedom · tan(angle): Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function chanceWithin(angle: number, freedom: number): number {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const odd = freedom % 2;
  let sum = 0;
  for (let power = odd, term = odd ? cos : 1; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + sin * sum) : sin * sum;
}

export function studentT(confidence: number, freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (chanceWithin(middle, freedom) < confidence) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

export function meanOf(
  values: readonly number[],
  confidence: number,
): Pick<Statistics, 'sd' | 'meanInterval'> & { mean: number } {
  const count = values.length;
  const mean = sumOf(values) / count;
  if (count < 2) return { mean: rounded(mean), sd: null, meanInterval: null };
  const sd = Math.sqrt(sumOf(values.map((value) => (value - mean) ** 2)) / (count - 1));
  const reach = (studentT(confidence, count - 1) * sd) / Math.sqrt(count);
  return {
    mean: rounded(mean),
    sd: rounded(sd),
    meanInterval: [rounded(mean - reach), rounded(mean + reach)],
  };
}

/** Two of the runs' own times, by the binomial law. It assumes nothing about how times are distributed. */
function percentileInterval(sorted: readonly number[], confidence: number): Statistics['p95Interval'] {
  const count = sorted.length;
  const tail = (1 - confidence) / 2;
  let [low, high]: (number | null)[] = [null, null];
  // `atMost` is the chance that no more than `below` runs lie under the true percentile.
  let [logChance, atMost] = [count * Math.log(1 - PERCENTILE), 0];
  for (let below = 0; below < count; below++) {
    atMost += Math.exp(logChance);
    if (atMost <= tail) low = sorted[below];
    if (atMost >= 1 - tail) high ??= sorted[below];
    logChance += Math.log(((count - below) * PERCENTILE) / ((below + 1) * (1 - PERCENTILE)));
  }
  return [low, high];
}

/** A run that did not clear has no time, and leaving it out would flatter the rest. */
export function statisticsOf(runs: readonly StudyRun[], confidence: number): Statistics {
  const times = runs.flatMap(({ clearanceSeconds }) => clearanceSeconds ?? []);
  const notCleared = runs.length - times.length;
  if (notCleared > 0) {
    return {
      mean: null,
      p95: null,
      sd: null,
      min: null,
      max: null,
      meanInterval: null,
      p95Interval: null,
      notCleared,
    };
  }
  const { mean, sd, meanInterval } = meanOf(times, confidence);
  const sorted = times.toSorted((a, b) => a - b);
  const [min, p95, max] = [0, PERCENTILE, 1].map((share) => nearestRank(sorted, share));
  return {
    mean,
    p95,
    sd,
    min,
    max,
    meanInterval,
    p95Interval: percentileInterval(sorted, confidence),
    notCleared,
  };
}
