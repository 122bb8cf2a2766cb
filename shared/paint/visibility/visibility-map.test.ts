import { expect, test } from 'vitest';
import { rectangle } from '../../geometry/shapes.ts';
import { levelAt, siteWith } from '../testing/rasters.ts';
import { visibilityMap } from './visibility-map.ts';

/** The square metres seen from a place, in a yard of 40 × 20 m unless the site says otherwise. */
function seenIn(site: object): (x: number, y: number) => number {
  const map = visibilityMap(siteWith({ boundary: rectangle(0, 0, 40, 20), ...site }));
  return (x, y) => levelAt(map, x, y) * map.peakArea;
}

const about = (area: number, tolerance = 0.03): unknown => ({
  asymmetricMatch: (value: number) => Math.abs(value / area - 1) < tolerance,
  toString: () => `about ${area}`,
});

test('all of an empty yard is seen from everywhere in it', () => {
  const seen = seenIn({});
  expect([seen(20, 10), seen(1, 1), seen(39, 12)]).toEqual([about(800), about(800), about(800)]);
});

test('a wall hides what is behind it, however thin it is, unless people see over it', () => {
  const wall = (height: number) => ({
    walls: [
      {
        id: 'wall',
        line: [
          [10, 0],
          [10, 20],
        ],
        thickness: 0.05,
        height,
      },
    ],
  });
  const [tall, low] = [seenIn(wall(2)), seenIn(wall(1.1))];
  expect([tall(9.4, 10), tall(10.6, 10), low(9.4, 10)]).toEqual([about(200), about(600), about(800)]);
});

test('a building casts a shadow, and nothing is seen from inside it', () => {
  const seen = seenIn({ buildings: [{ id: 'block', outline: rectangle(20.25, 8.25, 24.25, 12.25) }] });
  // From 10 m away, the 4 m front hides a trapezium that is 19.75 m deep and 11.9 m wide at the far end.
  expect(seen(10.25, 10.25)).toEqual(about(800 - (19.75 * (4 + 11.9)) / 2));
  expect(seen(22, 10)).toBe(0);
});

test('people see across water, which is not open ground', () => {
  expect(seenIn({ water: [{ id: 'canal', outline: rectangle(15, 0, 25, 20) }] })(5, 10)).toEqual(about(600));
});

test('the view ends at 200 m', () => {
  const boundary = rectangle(600_000, 5e6, 600_600, 5e6 + 20);
  expect(seenIn({ boundary })(600_300, 5e6 + 10)).toEqual(about(8000, 0.05));
});
