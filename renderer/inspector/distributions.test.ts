import { expect, test } from 'vitest';
import { scenarioSchema } from '../../shared/project/scenario.ts';
import { reshape, shapeOf } from './distributions.ts';
import { QUANTITIES } from './quantities.ts';

test.each(['fixed', 'normal', 'uniform'] as const)(
  'any speed and delay can become %s and still be saved',
  (shape) => {
    for (const speed of [0.001, 1.34, 10, { mean: 9.9, sd: 3 }, { min: 1, max: 2 }]) {
      for (const delay of [0, 1e6, { min: 0, max: 30 }]) {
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
});
