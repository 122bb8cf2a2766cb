import { expect, test } from 'vitest';
import { markOccupancy } from './occupancy.ts';

const [NONE, EAST, NORTH] = [0, 1, 65];

test('people take their cells, and look ahead as far as the first who is in the way', () => {
  const window = { corner: [100, 200] as [number, number], side: 6, cells: new Uint8Array(36).fill(2) };
  const positions = Float32Array.of(10.25, 0.25, 11.25, 0.25, 12.75, 0.25, NaN, NaN, 40, 0.25);
  const headings = Uint8Array.of(EAST, NONE, NORTH, EAST, EAST);
  markOccupancy(window, { origin: [90, 200], positions, headings }, 1.5);
  expect(window.cells.join('').match(/.{6}/g)?.toReversed()).toEqual([
    '000000',
    '000000',
    '000001',
    '000001',
    '000001',
    '213002',
  ]);
});
