import { expect, test } from 'vitest';
import { rectangle } from '../../../shared/geometry/shapes.ts';
import type { Slope } from '../../../shared/project/site.ts';
import { climbAcross, figuresOf } from './slopes.ts';

const area = rectangle(10, 20, 14, 22);
const stair: Slope = { id: 'stair', kind: 'stair', area, up: climbAcross(area, 90) };

test('a climb spans its area on any bearing', () => {
  expect(stair.up).toEqual([
    [10, 21],
    [14, 21],
  ]);
  expect(climbAcross(area, 180)).toEqual([
    [12, 22],
    [12, 20],
  ]);
});

test('a stair without figures climbs at 30°, and its own figures leave the defaults as they are', () => {
  const usual = figuresOf(stair);
  expect(usual.gradient).toBeCloseTo(Math.tan(Math.PI / 6));
  const own = figuresOf({ ...stair, rise: 3, upSpeed: 0.5, downSpeed: 1 });
  expect(own.usualSpeeds).toEqual(usual.usualSpeeds);
  expect(own.gradient).toBeCloseTo(0.75);
  expect(own.planSpeeds).toEqual([expect.closeTo(0.4), expect.closeTo(0.8)]);
});
