import { expect, test } from 'vitest';
import type { Point } from '../../shared/geometry/shapes.ts';
import { routePath } from './route-path.ts';

test('a route is broken only where it passes behind the camera', () => {
  const project = ([x, y]: Point): Point | null => (y < 0 ? null : [x, y]);
  const route: Point[] = [[5, 1], [0, 1], [0, -1], [3, -1], [3, 1]]; // prettier-ignore
  expect(routePath(route, { project })).toBe('M5.0 1.0L0.0 1.0L0.0 0.0M3.0 0.0L3.0 1.0');
  expect(routePath([], { project })).toBe('');
});
