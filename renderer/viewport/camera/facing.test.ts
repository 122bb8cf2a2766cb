import { expect, test } from 'vitest';
import { rectangle } from '../../../shared/geometry/shapes.ts';
import { completeProject } from '../../../shared/project/project.ts';
import { azimuthFacing } from './facing.ts';
import { OPENING_ANGLES } from './pose.ts';

test('a house in a row is shown from an open side, and one that stands free from the usual one', () => {
  const row = [0, 8, 16].map((y) => ({ id: `at-${y}`, outline: rectangle(0, y, 20, y + 8) }));
  const more = [
    { id: 'behind', outline: rectangle(-10, 0, 0, 24) },
    { id: 'free', outline: rectangle(40, 0, 45, 24) },
    { id: 'corner', outline: rectangle(0, -40, 8, -20) },
    { id: 'beside', outline: rectangle(-10, -40, 0, -20) },
  ];
  const site = { boundary: rectangle(-50, -50, 50, 50), buildings: [...row, ...more] };
  const { buildings } = completeProject({ format: 1, site }).site;
  const turn = (id: string) => azimuthFacing(id, buildings) - OPENING_ANGLES.azimuth;
  expect(turn('at-8')).toBeCloseTo(Math.PI / 2);
  expect(turn('free')).toBe(0);
  expect(turn('corner'), 'its party wall is not in front').toBe(0);
});
