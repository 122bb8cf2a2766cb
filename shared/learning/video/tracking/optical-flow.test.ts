import { expect, test } from 'vitest';
import type { Point } from '../../../geometry/shapes.ts';
import { paintBlobs, tiledFloor } from '../synthetic/painting.ts';
import { flowOf, pyramidOf } from './optical-flow.ts';

/** A red head on a green floor of the same brightness. */
function headAt(at: Point) {
  const picture = tiledFloor({ width: 80, height: 80 }, [60, 160, 60], 10, 0);
  const head = { at, up: 0, radii: [5, 5] as Point, heading: 0, colour: [160, 60, 60], bulge: 0 };
  paintBlobs(picture, [head], ([x, y]) => [x, y, 1], { cast: [0, 0], shadow: null });
  return pyramidOf(picture);
}

const START = { x: 40, y: 40 };

test.each([
  [0.3, -0.4],
  [-3.5, 2.25],
  [9, -7.5],
])('a move of %f, %f is measured to a fifth of a pixel', (x, y) => {
  const flow = flowOf(headAt([40, 40]), headAt([40 + x, 40 + y]), START, START, 7);
  expect(Math.hypot(flow.x - 40 - x, flow.y - 40 - y)).toBeLessThan(0.2);
  expect(flow.misfit).toBeLessThan(0.2);
});

test('a head that has vanished does not fit', () => {
  expect(flowOf(headAt([40, 40]), headAt([200, 200]), START, START, 7).misfit).toBeGreaterThan(0.8);
});
