import { expect, test } from 'vitest';
import { areTwoPeople, joined, split, trajectoryText, type HeadTrack } from './tracks.ts';

const walk = (id: number, first: number, last: number, y = 0): HeadTrack => ({
  id,
  first,
  points: Array.from({ length: last - first + 1 }, (_, i) => [4 * (first + i), y]),
});

test.each([
  ['a gap', walk(2, 7, 9)],
  ['no gap', walk(2, 4, 9)],
  ['an overlap', walk(2, 2, 9)],
])('joining across %s gives one point for each frame, in either order', (_, late) => {
  expect(joined(walk(1, 0, 3), late)).toEqual(walk(1, 0, 9));
  expect(joined(late, walk(1, 0, 3))).toEqual(walk(1, 0, 9));
});

test('a split loses no frame', () => {
  expect(split(walk(1, 2, 9), 5, 7)).toEqual([walk(1, 2, 4), walk(7, 5, 9)]);
});

test('only tracks that are apart at the same time are two people', () => {
  expect(areTwoPeople(walk(1, 0, 5), walk(2, 5, 9, 30), 10)).toBe(true);
  expect(areTwoPeople(walk(1, 0, 5), walk(2, 5, 9, 8), 10)).toBe(false);
  expect(areTwoPeople(walk(1, 0, 5), walk(2, 6, 9, 30), 10)).toBe(false);
});

test('uncalibrated tracks say that they are in pixels', () => {
  expect(trajectoryText([walk(3, 1, 2, 7.25)], 30_000 / 1001, null)).toBe(
    '# framerate: 29.97003\n# id frame x/px y/px z/px\n3 1 4.000 7.250 0.000\n3 2 8.000 7.250 0.000\n',
  );
});
