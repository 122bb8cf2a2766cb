// From pixels to metres, through four points whose places on the ground are known.
import type { Point } from '../../geometry/shapes.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../problems/problem.ts';
import type { VideoFacts } from './footage.ts';
import type { Calibration } from './settings.ts';

/** Metres: the middle of an adult's head. */
export const HEAD_HEIGHT = 1.62;

/** Three by three, row by row. */
type Matrix = number[];

/** Each gives null beyond the horizon. */
export interface Survey {
  /** Where the person stands whose head is at this pixel. */
  belowHead(pixel: Point): Point | null;
  pixelOf(ground: Point): Point | null;
}

/** Twice the area of the triangle that each corner makes with its neighbours. */
const turnsOf = (corners: Point[]): number[] =>
  corners.map(([x, y], i) => {
    const [before, after] = [corners[(i + 3) % 4], corners[(i + 1) % 4]];
    return (x - before[0]) * (after[1] - y) - (y - before[1]) * (after[0] - x);
  });

function hasThreeInLine(corners: Point[]): boolean {
  const longest = Math.max(...corners.flatMap(([x, y]) => corners.map(([u, v]) => Math.hypot(x - u, y - v))));
  return turnsOf(corners).some((turn) => Math.abs(turn) <= 0.01 * longest ** 2);
}

/** Takes the unit square's corners to these. */
function fromSquare([[x0, y0], [x1, y1], [x2, y2], [x3, y3]]: Point[]): Matrix {
  const [sumX, sumY] = [x0 - x1 + x2 - x3, y0 - y1 + y2 - y3];
  const area = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
  const g = (sumX * (y3 - y2) - (x3 - x2) * sumY) / area;
  const h = ((x1 - x2) * sumY - sumX * (y1 - y2)) / area;
  return [x1 - x0 + g * x1, x3 - x0 + h * x3, x0, y1 - y0 + g * y1, y3 - y0 + h * y3, y0, g, h, 1];
}

function inverse(m: Matrix): Matrix {
  const at = (row: number, column: number): number => m[3 * (row % 3) + (column % 3)];
  const adjugate = m.map((_, i) => {
    const [row, column] = [(i % 3) + 1, Math.floor(i / 3) + 1];
    return at(row, column) * at(row + 1, column + 1) - at(row, column + 1) * at(row + 1, column);
  });
  const determinant = m[0] * adjugate[0] + m[1] * adjugate[3] + m[2] * adjugate[6];
  return adjugate.map((value) => value / determinant);
}

const product = (a: Matrix, b: Matrix): Matrix =>
  a.map((_, i) => [0, 1, 2].reduce((sum, k) => sum + a[i - (i % 3) + k] * b[3 * k + (i % 3)], 0));

function through(m: Matrix, [x, y]: Point): Point | null {
  const depth = m[6] * x + m[7] * y + m[8];
  return depth > 1e-9 ? [(m[0] * x + m[1] * y + m[2]) / depth, (m[3] * x + m[4] * y + m[5]) / depth] : null;
}

/**
 * The ground below the camera. At the picture's middle, a camera tilted by t squeezes the ground by cos t,
 * and depth grows by a share of sin t cos t / height per metre. Its foot is height × tan t back from there.
 */
function footOf(toPixels: Matrix, video: VideoFacts, height: number): Point | null {
  const middle: Point = [(video.width - 1) / 2, (video.height - 1) / 2];
  const aim = through(inverse(toPixels), middle);
  if (!aim) return null;
  const m = toPixels;
  const depth = m[6] * aim[0] + m[7] * aim[1] + m[8];
  const [a, b] = [0, 1].map((axis) => (m[axis] - middle[0] * m[6 + axis]) * video.pixelAspect);
  const [c, d] = [0, 1].map((axis) => m[3 + axis] - middle[1] * m[6 + axis]);
  const [even, odd] = [Math.hypot(a + d, b - c), Math.hypot(a - d, b + c)];
  const squeeze = Math.abs(even - odd) / (even + odd);
  const back = (height / squeeze) ** 2 / depth;
  return [aim[0] - back * m[6], aim[1] - back * m[7]];
}

const refusal = (message: string, remedy: string): Outcome<never> =>
  fail([error({ code: 'video.badCalibration', subject: 'calibration', message, remedy })]);

const mirrored = warning({
  code: 'video.mirrored',
  subject: 'calibration',
  message: 'The four points make the ground a mirror image of the picture, so left and right are swapped.',
  remedy: 'Unless the video is mirrored, check that x runs east and y north.',
});

const noCameraHeight = warning({
  code: 'video.noCameraHeight',
  subject: 'calibration',
  message:
    'Heads are taken to be level with the four points. If those are on the ground, speeds come out too high.',
  remedy: "Give the camera's height above the points.",
});

export function surveyOf(calibration: Calibration, video: VideoFacts): Outcome<Survey> {
  const { points, cameraHeight, headHeight = HEAD_HEIGHT } = calibration;
  if (points.length !== 4)
    return refusal(`Calibration takes four points, not ${points.length}.`, 'Give four, or none for pixels.');
  // Map coordinates are too large to multiply.
  const [east, north] = points[0].ground;
  const pixels = points.map(({ pixel }) => pixel);
  const places = points.map(({ ground: [x, y] }): Point => [x - east, y - north]);
  if (hasThreeInLine(pixels) || hasThreeInLine(places)) {
    const where = hasThreeInLine(pixels) ? 'in the picture' : 'on the ground';
    return refusal(
      `Three of the four points lie in a line ${where}.`,
      'Spread them round where people walk.',
    );
  }
  const groundTurns = turnsOf(places);
  const flips = turnsOf(pixels).filter((turn, i) => turn * groundTurns[i] < 0).length;
  if (flips % 4 !== 0)
    return refusal(
      'No camera can see the four points in this order.',
      'Two are probably swapped: check each.',
    );
  if (cameraHeight !== undefined && cameraHeight < headHeight + 0.3)
    return refusal(`A camera ${cameraHeight} m up is not above the heads.`, 'Give its height in metres.');

  const toPixels = product(fromSquare(pixels), inverse(fromSquare(places)));
  const toGround = inverse(toPixels);
  const foot = cameraHeight === undefined ? [0, 0] : footOf(toPixels, video, cameraHeight);
  if (!foot)
    return refusal('The four points put the camera looking above the horizon.', 'Check each of them.');
  const share = cameraHeight === undefined ? 1 : 1 - headHeight / cameraHeight;
  const problems: Problem[] = flips === 0 ? [mirrored] : [];
  if (cameraHeight === undefined && headHeight > 0) problems.push(noCameraHeight);
  const survey: Survey = {
    belowHead(pixel) {
      const seen = through(toGround, pixel);
      if (!seen) return null;
      return [east + foot[0] + share * (seen[0] - foot[0]), north + foot[1] + share * (seen[1] - foot[1])];
    },
    pixelOf: ([x, y]) => through(toPixels, [x - east, y - north]),
  };
  return succeed(survey, problems);
}
