import { expect, test } from 'vitest';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { mapLamps } from './lamp-map.ts';
import { daylightAt, sunAt } from './sun.ts';

test('the sun rises in the east, stands 60° high in the south at noon, and sets in the west', () => {
  expect(sunAt(6).x).toBeGreaterThan(0.9);
  expect(sunAt(12).toArray()).toEqual([0, -0.5, Math.sqrt(0.75)].map((part) => expect.closeTo(part)));
  expect(sunAt(18).x).toBeLessThan(-0.9);
  expect([12, 0].map((hour) => daylightAt(hour).night)).toEqual([0, 1]);
});

test('the light on the ground never jumps, even where the moon takes over', () => {
  const onGround = (minute: number) => {
    const { sky, sun, toLight } = daylightAt(minute / 60);
    expect(toLight.z).toBeGreaterThan(0.1);
    return sky.g + sun.g * toLight.z;
  };
  for (let minute = 0; minute < 24 * 60; minute++)
    expect(Math.abs(onGround(minute + 1) - onGround(minute))).toBeLessThan(0.01);
});

test.each([50, 6000])('lamps %d m apart light the ground near them, from their own direction', (apart) => {
  const lamps = [0, apart].map((x) => ({
    id: `${x}`,
    kind: 'lamp' as const,
    at: [1000 + x, 2000] as Point,
    rotation: 0,
  }));
  const { corner, metres, pixels, colours, offsets } = mapLamps(lamps, [1000, 2000]);
  const at = (x: number, y: number) =>
    4 *
    (Math.floor(((y - corner[1]) / metres) * pixels) * pixels +
      Math.floor(((x - corner[0]) / metres) * pixels));
  expect(colours[at(0, 0)]).toBeGreaterThan(colours[at(9, 0)]);
  expect(colours[at(apart / 2, 0)]).toBe(0);
  expect(offsets[at(9, 0)]).toBeLessThan(120);
  expect(offsets[at(-9, 0)]).toBeGreaterThan(135);
  expect(Math.max(...colours.subarray(0, 4 * pixels))).toBe(0);
});
