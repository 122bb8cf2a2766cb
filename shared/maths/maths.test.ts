import { expect, test } from 'vitest';
import { exp } from './exp.ts';
import { log } from './log.ts';
import { keyOf, subkey, uniform } from './random.ts';

test('exp and log agree with Math to thirteen digits', () => {
  for (let x = -40; x <= 40; x += 0.37) {
    expect(exp(x) / Math.exp(x)).toBeCloseTo(1, 13);
    expect(log(Math.exp(x))).toBeCloseTo(x, 13);
  }
});

test('draws of neighbouring people and seeds are even and unrelated', () => {
  const cells = Array(100).fill(0);
  const cellOf = (seed, person) => Math.floor(10 * uniform(subkey(keyOf(seed, 'speed'), person), 0));
  for (let i = 0; i < 25_000; i++) {
    cells[10 * cellOf(1, i) + cellOf(1, i + 1)]++;
    cells[10 * cellOf(i, 0) + cellOf(i + 1, 0)]++;
  }
  const chiSquared = cells.reduce((sum, count) => sum + (count - 500) ** 2 / 500, 0);
  // The 99.9th percentile for 99 degrees of freedom.
  expect(chiSquared).toBeLessThan(148);
});
