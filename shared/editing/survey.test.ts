import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance, polygonArea } from '../geometry/measure.ts';
import { rectangle } from '../geometry/shapes.ts';
import { surveyGround } from './survey.ts';
import { between, path, placings, SEEDED, siteWith } from './testing/sites.ts';

test('a pen is sealed exactly when its opening is marked as too narrow', () => {
  fc.assert(
    fc.property(placings, between(0.05, 0.8), between(0.02, 0.4), (place, width, thickness) => {
      fc.pre(Math.abs(width - 0.4) > 0.005);
      const line = path(5 + width, 0, 10, 0, 10, 10, 0, 10, 0, 0, 5, 0).map(place);
      const { pockets, gaps } = surveyGround(
        siteWith({
          boundary: rectangle(-20, -20, 30, 30).map(place),
          walls: [{ id: 'pen', line, thickness }],
          exits: [{ id: 'out', area: rectangle(28, -20, 30, 30).map(place) }],
        }),
      );
      const count = width < 0.4 ? 1 : 0;
      expect([pockets.length, gaps.length]).toEqual([count, count]);
      for (const gap of gaps) expect(distance(...gap)).toBeCloseTo(width, 2);
      for (const pocket of pockets) expect(polygonArea(pocket)).toBeCloseTo((10 - thickness) ** 2, 0);
    }),
    SEEDED,
  );
});

test('a slit between buildings is marked at both mouths, but corners, niches and seams are not', () => {
  const { gaps } = surveyGround(
    siteWith({
      buildings: [
        { id: 'a', outline: path(0, 0, 4, 0, 4, 0.2, 4.3, 0.2, 4.3, 0, 10, 0, 10, 10, 0, 10) },
        { id: 'b', outline: rectangle(10.3, 0, 20, 10) },
        { id: 'c', outline: rectangle(20.005, 0, 30, 10) },
        { id: 'wedge', outline: path(40, 0, 60, 1, 40, 2) },
      ],
    }),
  );
  expect(gaps.map(([[x, y]]) => [Math.round(x), y]).toSorted((a, b) => a[1] - b[1])).toEqual([
    [10, 0],
    [10, 10],
  ]);
});

test('a courtyard is a pocket unless it holds an assembly area', () => {
  const parts = {
    buildings: [{ id: 'block', outline: rectangle(0, 0, 30, 30), holes: [rectangle(10, 10, 20, 20)] }],
    exits: [{ id: 'out', area: rectangle(90, 0, 100, 10) }],
  };
  expect(surveyGround(siteWith(parts)).pockets).toHaveLength(1);
  const assemblyAreas = [{ id: 'yard', area: rectangle(12, 12, 18, 18) }];
  expect(surveyGround(siteWith({ ...parts, assemblyAreas })).pockets).toEqual([]);
});
