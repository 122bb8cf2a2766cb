import { expect, test } from 'vitest';
import { subkey } from '../../maths/random.ts';
import { apportion } from './apportion.ts';
import { draw } from './distribution.ts';

function sample(distribution, least = 0) {
  const values = Array.from({ length: 20_000 }, (_, i) => draw(distribution, subkey(9, i), least)).toSorted(
    (a, b) => a - b,
  );
  const mean = values.reduce((a, b) => a + b) / values.length;
  const sd = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
  return {
    mean,
    sd,
    min: values[0],
    max: values.at(-1),
    quantile: (share) => values[Math.floor(share * values.length)],
  };
}

test('a normal distribution is cut at 2.5 sd, and not heaped there', () => {
  const { mean, sd, min, max, quantile } = sample({ mean: 1.34, sd: 0.26 });
  expect(mean).toBeCloseTo(1.34, 2);
  // Cutting at 2.5 sd leaves 0.9546 of the spread.
  expect(sd).toBeCloseTo(0.9546 * 0.26, 2);
  expect([min > 0.69, min < 0.7, max < 1.99, max > 1.98]).toEqual([true, true, true, true]);
  expect(quantile(0.005)).toBeGreaterThan(0.72);
});

test('given limits replace the cut, even far out in a tail', () => {
  expect(sample({ mean: 10, sd: 1, min: 0, max: 20 }).max).toBeGreaterThan(13);
  const tail = sample({ mean: 0, sd: 1, min: 50, max: 60 });
  expect(tail.mean).toBeCloseTo(50 + 1 / 50, 2);
});

test('a delay is never negative', () => {
  expect(sample({ mean: 5, sd: 10 }).min).toBeGreaterThanOrEqual(0);
});

test('a uniform distribution fills its range', () => {
  const { mean, sd } = sample({ min: 10, max: 100 });
  expect(mean).toBeCloseTo(55, 0);
  expect(sd).toBeCloseTo(90 / Math.sqrt(12), 0);
});

test('a log-normal distribution has its median and its skew', () => {
  const { quantile, mean, max } = sample({ median: 60, sigma: 0.5, min: 0, max: 1e6 });
  expect(quantile(0.5) / 60).toBeCloseTo(1, 1.5);
  expect(quantile(0.8413) / (60 * Math.exp(0.5))).toBeCloseTo(1, 1.5);
  expect(mean / (60 * Math.exp(0.125))).toBeCloseTo(1, 1.5);
  expect(sample({ median: 60, sigma: 0.5 }).max).toBeLessThanOrEqual(Math.min(max, 60 * Math.exp(1.25)));
});

test('shares become whole numbers with the right sum', () => {
  expect(apportion([1, 1, 1], 100)).toEqual([34, 33, 33]);
  expect(apportion([500, 2, 0, 200], 702)).toEqual([500, 2, 0, 200]);
  expect(apportion([0.1, 0.9], 7)).toEqual([1, 6]);
});
