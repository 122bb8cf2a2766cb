import { expect, test } from 'vitest';
import { draw } from '../../../shared/drill/population/distribution.ts';
import { subkey } from '../../../shared/maths/random.ts';
import { scenarioSchema } from '../../../shared/project/scenario.ts';
import { QUANTITIES } from '../quantities.ts';
import { curveOf, limitsOf, reshape, shapeOf, type Spread } from './distributions.ts';

test.each(['fixed', 'normal', 'logNormal', 'uniform'] as const)(
  'any speed and delay can become %s and still be saved',
  (shape) => {
    for (const speed of [
      0.001,
      1.34,
      10,
      { mean: 9.9, sd: 3 },
      { min: 1, max: 2 },
      { median: 9, sigma: 3 },
    ]) {
      for (const delay of [0, 1e6, { min: 0, max: 30 }, { mean: 0, sd: 5 }]) {
        const crowd = {
          id: 'a',
          speed: reshape(speed, shape, QUANTITIES.speed),
          delay: reshape(delay, shape, QUANTITIES.time),
        };
        expect([shapeOf(crowd.speed), shapeOf(crowd.delay)]).toEqual([shape, shape]);
        expect(scenarioSchema.safeParse({ id: 'base', crowds: [crowd] }).error).toBeUndefined();
      }
    }
  },
);

test('the centre stays', () => {
  expect(reshape({ min: 0.1, max: 0.2 }, 'fixed', QUANTITIES.speed)).toBe(0.15);
  expect(reshape(1.5, 'uniform', QUANTITIES.speed)).toEqual({ min: 1.2, max: 1.8 });
  expect(reshape({ median: 60, sigma: 1, max: 300 }, 'fixed', QUANTITIES.time)).toBe(60);
});

test.each<Spread>([
  { mean: 20, sd: 15 },
  { mean: 20, sd: 1, min: 70, max: 70.1 },
  { median: 60, sigma: 0.6 },
  { median: 60, sigma: 0.9, min: 0, max: 200 },
  { min: 10, max: 40 },
])('the preview of %j has the limits and the mean of what a drill draws', (spread) => {
  const drawn = Array.from({ length: 20_000 }, (_, i) => draw(spread, subkey(1, i), 0));
  const [low, high] = limitsOf(spread, QUANTITIES.time);
  const shares = drawn.map((value) => (value - low) / (high - low));
  expect(Math.min(...shares)).toBeCloseTo(0, 1);
  expect(Math.max(...shares)).toBeCloseTo(1, 1);

  const sum = (values: number[]) => values.reduce((a, b) => a + b);
  const curve = curveOf(spread, QUANTITIES.time, 500)!;
  const middle = sum(curve.map((height, i) => (height * i) / 500)) / sum(curve);
  expect(sum(shares) / shares.length).toBeCloseTo(middle, 2);
});

test('a spread without width has no curve', () => {
  for (const spread of [
    { mean: 5, sd: 0, max: 9 },
    { median: 5, sigma: 0 },
    { min: 3, max: 3 },
  ]) {
    expect(curveOf(spread, QUANTITIES.time, 10)).toBeNull();
  }
});
