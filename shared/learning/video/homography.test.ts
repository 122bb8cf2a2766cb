import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import { HEAD_HEIGHT, surveyOf } from './homography.ts';

const VIDEO = { width: 1280, height: 720, pixelAspect: 1, framesPerSecond: 25, frames: 100 };

test('a head is placed above its feet, however the camera is tilted and turned and the points are ordered', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const camera = fc.record({
    height: between(4, 30),
    tilt: between(0, 1),
    turn: between(0, 6.3),
    focal: between(600, 2000),
    pixelAspect: fc.constantFrom(1, 4 / 3),
    corners: fc.shuffledSubarray(rectangle(-2, -1, 2, 2), { minLength: 4 }),
  });
  const [east, north] = [500_000, 5_700_000];
  const holds = fc.property(camera, ({ height, tilt, turn, focal, pixelAspect, corners }) => {
    const pixelOf = ([x, y]: Point, up: number): Point => {
      const right = x * Math.cos(turn) + y * Math.sin(turn);
      const ahead = y * Math.cos(turn) - x * Math.sin(turn) + height * Math.tan(tilt);
      const depth = ahead * Math.sin(tilt) + (height - up) * Math.cos(tilt);
      const above = ahead * Math.cos(tilt) - (height - up) * Math.sin(tilt);
      return [639.5 + (focal * right) / depth / pixelAspect, 359.5 - (focal * above) / depth];
    };
    const points = corners.map((at) => ({
      pixel: pixelOf(at, 0),
      ground: [east + at[0], north + at[1]] as Point,
    }));
    const survey = surveyOf({ points, cameraHeight: height }, { ...VIDEO, pixelAspect });
    expect(survey.problems).toEqual([]);
    const place = survey.ok && survey.value.belowHead(pixelOf([1.5, -0.7], HEAD_HEIGHT));
    expect(place).toEqual([expect.closeTo(east + 1.5, 3), expect.closeTo(north - 0.7, 3)]);
  });
  fc.assert(holds, { seed: 3 });
});

const PIXELS: Point[] = [
  [100, 600],
  [900, 600],
  [800, 100],
  [200, 100],
];
const [A, B, C, D] = rectangle(0, 0, 8, 5);

test.each([
  { places: [A, B, C], cameraHeight: 6, words: 'four points, not 3', ok: false },
  { places: [A, B, [4, 0], D], cameraHeight: 6, words: 'in a line on the ground', ok: false },
  { places: [A, A, A, A], cameraHeight: 6, words: 'in a line on the ground', ok: false },
  { places: [A, B, D, C], cameraHeight: 6, words: 'in this order', ok: false },
  { places: [A, B, C, D], cameraHeight: 1.5, words: 'not above the heads', ok: false },
  { places: [D, C, B, A], cameraHeight: 6, words: 'mirror image', ok: true },
  { places: [A, B, C, D], cameraHeight: undefined, words: 'speeds come out too high', ok: true },
])('a doubtful calibration is named: $words', ({ places, cameraHeight, words, ok }) => {
  const points = places.map((ground, i) => ({ pixel: PIXELS[i], ground: ground as Point }));
  expect(surveyOf({ points, cameraHeight }, VIDEO)).toMatchObject({
    ok,
    problems: [{ message: expect.stringContaining(words) }],
  });
});
