import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measuredCuts, randomCuts } from './splits.ts';

const metres = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const sizesOf = (cuts: number[]) => cuts.slice(1).map((cut, i) => cut - cuts[i]);

test('random cells lie between the minimum and twice it, and fill the length exactly', () => {
  fc.assert(
    fc.property(metres(0.2, 10), metres(1, 60), fc.integer(), (least, times, key) => {
      const cuts = randomCuts(least * times, least, key);
      expect([cuts[0], cuts.at(-1)]).toEqual([0, least * times]);
      expect(Math.min(...sizesOf(cuts))).toBeGreaterThan(least - 1e-7);
      expect(Math.max(...sizesOf(cuts))).toBeLessThan(2 * least + 1e-7);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a face below the minimum stays whole', () => {
  expect(randomCuts(1.5, 2, 1)).toEqual([0, 1.5]);
});

test('random splits use every count that fits', () => {
  const counts = Array.from({ length: 200 }, (_, key) => randomCuts(12, 2, key).length - 1);
  expect([...new Set(counts)].toSorted((a, b) => a - b)).toEqual([3, 4, 5, 6]);
});

test('any mix of sizes, shares and repeats fills the length exactly', () => {
  const measure = fc.tuple(fc.constantFrom('size', 'share', 'repeat'), fc.integer({ min: -4, max: 80 }));
  fc.assert(
    fc.property(metres(0.01, 100), fc.array(measure, { minLength: 1 }), (length, measures) => {
      const cuts = measuredCuts(
        length,
        measures.map(([kind]) => kind),
        measures.map(([, quarters]) => quarters / 4),
      );
      expect([cuts[0], cuts.at(-1), cuts.length]).toEqual([0, length, measures.length + 1]);
      expect(Math.min(...sizesOf(cuts))).toBeGreaterThanOrEqual(0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('sizes come first, and shrink together when they overflow', () => {
  expect(measuredCuts(10, ['size', 'share', 'share'], [2, 1, 3])).toEqual([0, 2, 4, 10]);
  expect(measuredCuts(3, ['size', 'share', 'size'], [2, 1, 4])).toEqual([0, 1, 1, 3]);
});
