import type { AreaSample, Passage } from '../../drill/result.ts';
import type { Point } from '../../geometry/shapes.ts';
import { mean } from '../../maths/numbers.ts';
import type { Outputs, Runner, Trial } from '../test.ts';

export const within = (value: number, low: number, high: number): boolean => value >= low && value <= high;

export const rises = (values: number[]): boolean => values.slice(1).every((value, i) => value > values[i]);

export const falls = (values: number[]): boolean => rises(values.map((value) => -value));

export const fixed = (value: number, decimals = 1): string =>
  Number.isFinite(value) ? value.toFixed(decimals) : 'none';

/** Such as `1.0, 2.5 and 4.0`. */
export function listed(values: number[], decimals?: number): string {
  const texts = values.map((value) => (decimals === undefined ? String(value) : fixed(value, decimals)));
  return [texts.slice(0, -1).join(', '), ...texts.slice(-1)].filter(Boolean).join(' and ');
}

export const paired = (xs: number[], ys: number[]): Point[] => xs.map((x, i) => [x, ys[i]]);

/** The same trial with the seeds 1, 2, …, where one run's chance could decide a comparison. */
export const repeated = (run: Runner, trial: Trial, seeds: number): Outputs[] =>
  Array.from({ length: seeds }, (_, i) => run({ ...trial, seed: i + 1 }));

export const lastSeconds = (passages: Passage[]): number => passages.at(-1)?.seconds ?? NaN;

/** How many had passed, against time. */
export const cumulative = (passages: Passage[]): Point[] =>
  passages.map(({ seconds }, i) => [seconds, i + 1]);

export const meanSpeed = (samples: readonly AreaSample[]): number => {
  const timed = samples.filter(({ speed }) => speed !== null);
  const flow = mean(timed.map(({ density, speed }) => density * (speed ?? 0)));
  return flow / mean(timed.map(({ density }) => density));
};

/** Kolmogorov–Smirnov: how far values are from uniform between 0 and 1, and the limit at the 5 % level. */
export function uniformity(values: number[]): { gap: number; limit: number } {
  const count = values.length;
  const gaps = values
    .toSorted((a, b) => a - b)
    .map((value, i) => Math.max(value - i / count, (i + 1) / count - value));
  const root = Math.sqrt(count);
  return { gap: count > 0 ? Math.max(...gaps) : NaN, limit: 1.358 / (root + 0.12 + 0.11 / root) };
}
