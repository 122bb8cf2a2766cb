import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { gapToSide } from './polyline.ts';
import { gridStep, snap, type Magnets } from './snap.ts';
import { between, path, placings, SEEDED } from './testing/sites.ts';

const magnets: Magnets = {
  paths: [{ role: 'line', points: path(0.13, 0.13, 20.13, 0.13) }],
  trail: [],
  reach: 0.4,
  grid: 0.5,
};

test.each<[string, Point, Point[], Point]>([
  ['corner', [0.3, 0.3], [], [0.13, 0.13]],
  ['midpoint', [10, 0], [], [10.13, 0.13]],
  ['edge', [4.1, 0.3], [], [4, 0.13]],
  ['edge', [4.1, 0.3], path(4.27, 9), [4.27, 0.13]],
  ['angle', [9.3, 5.4], path(4.2, 5.2), [9.2, 5.2]],
  ['angle', [-1.1, 12.1], path(0, 5, 3, 9), [-1, 12]],
  ['angle', [1.3, 9.1], path(1.11, 5, 8, 5, 8, 9), [1.11, 9]],
  ['grid', [7.3, 3.1], [], [7.5, 3]],
])('snaps to the %s from %j', (to, at, trail, expected) => {
  expect(snap(at, { ...magnets, trail })).toEqual({ to, at: expected });
});

test('a corner that is being moved attracts nothing, nor do its sides', () => {
  expect(snap([0.2, 0.2], { ...magnets, moving: [0.13, 0.13] }).to).toBe('grid');
});

test('a snap stays near the pointer, and an edge snap lies on the edge', () => {
  fc.assert(
    fc.property(placings, between(-2, 22), between(-1, 1), (place, x, y) => {
      const [a, b, from, at] = path(0, 0, 20, 0, 7, 6, x, y).map(place);
      const snapped = snap(at, { ...magnets, paths: [{ role: 'line', points: [a, b] }], trail: [from] });
      expect(distance(snapped.at, at)).toBeLessThanOrEqual(2 * magnets.reach);
      const isOnLine = gapToSide(snapped.at, [a, b]) < 1e-5;
      expect(isOnLine || gapToSide(at, [a, b]) > magnets.reach).toBe(true);
    }),
    SEEDED,
  );
});

test('the grid has round steps', () => {
  expect([0.03, 0.1, 0.11, 6].map(gridStep)).toEqual([0.05, 0.1, 0.2, 10]);
});
