import { describe, expect, test } from 'vitest';
import { boundsOf } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { nudged } from './keys.ts';
import { applyPose, createLens, readPose, type Stage } from './lens.ts';
import { framing, type Pose } from './pose.ts';
import { sightOf } from './sight.ts';

const stage: Stage = { origin: [690_000, 5_330_000], radius: 3000, height: 80 };
const at = (x: number, y: number): Point => [stage.origin[0] + x, stage.origin[1] + y];
const start: Pose = { target: at(40, -70), distance: 300, azimuth: 2, tilt: 0.9 };

describe.each(['plan', '3d'] as const)('in the %s view', (view) => {
  const lens = createLens(view);

  test.each([
    { width: 1200, height: 500 },
    { width: 400, height: 900 },
  ])('a framed outline fills its share of %o', (size) => {
    const outline = [at(-900, 0), at(2000, -400), at(1500, 900), at(0, 600)];
    const pose = framing(start, view, [{ lines: [outline], height: 0 }], size.width / size.height, 0.8);
    applyPose(lens, pose, stage, size);
    const sight = sightOf(lens, view, { pose, stance: null }, stage, size);
    const [left, top, right, bottom] = boundsOf(outline.map((point) => sight.project(point, 0)!));
    expect(Math.min(left / size.width, top / size.height)).toBeCloseTo(0.1, 3);
    expect(Math.max(right / size.width, bottom / size.height)).toBeCloseTo(0.9, 3);
  });

  test('the right arrow shows what lay straight to the right', () => {
    const size = { width: 800, height: 600 };
    const { target } = nudged(start, view, { key: 'ArrowRight', shiftKey: false }, 1e4)!;
    applyPose(lens, start, stage, size);
    expect(
      sightOf(lens, view, { pose: start, stance: null }, stage, size).project(target, 0)!.map(Math.round),
    ).toEqual([460, 300]);
  });

  test('a pose survives the trip through the camera', () => {
    const size = { width: 800, height: 600 };
    const pose = readPose(lens, applyPose(lens, start, stage, size), start, stage, size);
    expect(pose.target).toEqual(start.target);
    for (const key of ['distance', 'azimuth', 'tilt'] as const) expect(pose[key]).toBeCloseTo(start[key], 9);
  });
});

test('the plan has north up, at the scale that it states', () => {
  const [lens, size] = [createLens('plan'), { width: 800, height: 600 }];
  applyPose(lens, start, stage, size);
  const sight = sightOf(lens, 'plan', { pose: start, stance: null }, stage, size);
  const [x, y] = sight.project(at(50, -50), 30)!;
  expect(x).toBeCloseTo(400 + 10 * sight.pixelsPerMetre, 6);
  expect(y).toBeCloseTo(300 - 20 * sight.pixelsPerMetre, 6);
});
