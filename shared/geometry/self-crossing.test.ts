import { expect, test } from 'vitest';
import { selfCrossing } from './self-crossing.ts';
import type { Ring } from './shapes.ts';

const ring = (text: string, offset = 0): Ring =>
  text.split(' ').map((point) => {
    const [x, y] = point.split(',').map(Number);
    return [x + offset, y + offset];
  });

test.each([0, 6e6])('a bow tie crosses in its middle, %i m from the origin', (offset) => {
  expect(selfCrossing(ring('0,0 4,4 4,0 0,4', offset))).toEqual([offset + 2, offset + 2]);
});

test('upright and level sides cross too', () => {
  expect(selfCrossing(ring('0,0 6,0 6,4 3,4 3,-2 0,-2'))).toEqual([3, 0]);
});

test.each(['0,0 2,2 6,6 6,0 0,3', '0,0 2,2 6,6 6,0 2,2 0,3'])('%s crosses exactly at a corner', (text) => {
  expect(selfCrossing(ring(text))).toEqual([2, 2]);
});

test.each([
  ['a concave ring that repeats points', '0,0 6,0 6,0 6,2 2,2 2,6 0,6 0,0'],
  ['a corner that touches a side', '0,0 6,0 6,4 3,0 0,4'],
  ['a corner rounded a millimetre past a side', '0,0 6,0 6,4 3,-0.001 0,4'],
  ['a keyhole', '0,0 9,0 9,9 0,9 0,0 3,3 3,6 6,6 6,3 3,3'],
])('%s does not cross', (_, text) => {
  expect(selfCrossing(ring(text))).toBeNull();
});
