import { expect, test } from 'vitest';
import { wayThrough } from '../../shared/drill/ground/gates.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import { bearingOf, compassPoint, waysAcross } from './compass.ts';

test('a line that runs north is crossed to the east from its left', () => {
  expect(
    waysAcross([
      [0, 0],
      [0, 5],
    ]),
  ).toEqual({ leftToRight: 'east', rightToLeft: 'west' });
});

test('each way is named as a one-way gate lets people through', () => {
  for (let angle = 0.1; angle < 2 * Math.PI; angle += 0.3) {
    const line: Point[] = [
      [3, 4],
      [3 + Math.cos(angle), 4 + Math.sin(angle)],
    ];
    for (const direction of ['leftToRight', 'rightToLeft'] as const) {
      const way = wayThrough({ id: 'gate', line, direction })!;
      expect(waysAcross(line)[direction]).toBe(compassPoint(bearingOf([0, 0], way)));
    }
  }
});
