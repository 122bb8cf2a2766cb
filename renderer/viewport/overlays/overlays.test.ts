import { expect, test } from 'vitest';
import { ringContains } from '../../../shared/geometry/measure.ts';
import type { Ring } from '../../../shared/geometry/shapes.ts';
import { anchorIn, declutter } from './placement.ts';
import { scaleBar } from './scale-bar.ts';

test.each([
  [1, 100, '100 m'],
  [3, 60, '20 m'],
  [0.025, 125, '5 km'],
  [500, 100, '0.2 m'],
])('at %f pixels per metre the scale bar has %f pixels for %s', (pixelsPerMetre, pixels, text) => {
  expect(scaleBar(pixelsPerMetre)).toEqual({ pixels, text });
});

test('labels that clash or lie outside are dropped, and those at the side move in', () => {
  const labels = [
    [400, 300],
    [450, 310],
    [400, 340],
    [-5, 100],
    [795, 100],
  ].map(([x, y]) => ({ x, y, width: 80 }));
  const shown = declutter(labels, { width: 800, height: 600 });
  expect(shown.map(({ x, y }) => [x, y])).toEqual([
    [400, 300],
    [400, 340],
    [754, 100],
  ]);
});

test("a bent strip's label points at the strip", () => {
  const strip: Ring = [
    [0, 0],
    [100, 0],
    [100, 100],
    [98, 100],
    [98, 2],
    [0, 2],
  ];
  expect(ringContains(strip, ...anchorIn(strip))).toBe(true);
});
