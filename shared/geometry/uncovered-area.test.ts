import { expect, test } from 'vitest';
import { rectangle, solid } from './shapes.ts';
import { uncoveredArea } from './uncovered-area.ts';

test('what straddles the cuts, overlaps or lies outside is counted once or not at all', () => {
  const houses = Array.from({ length: 900 }, (_, i) => [
    (i % 30) * 21 + 3,
    Math.floor(i / 30) * 21 + 3,
  ]).flatMap(([x, y]) => [
    solid(rectangle(x, y, x + 10, y + 10)),
    solid(rectangle(x + 5, y, x + 15, y + 10)),
  ]);
  const outside = solid(rectangle(-50, 0, -10, 700));
  expect(uncoveredArea([solid(rectangle(0, 0, 700, 640))], [...houses, outside])).toBe(700 * 640 - 900 * 150);
});
