import { boundsOf, centreOf } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Trace } from '../subjects.ts';
import type { View } from '../types.ts';

/** Where the camera is, in a form that outlasts a change of view or of origin. */
export interface Pose {
  /** The point of the ground in the middle of the picture, in stored coordinates. */
  target: Point;
  /** Metres from the target. In plan it sets the scale that perspective would have there. */
  distance: number;
  /** Radians by which the camera has gone anticlockwise round the target, from due south of it. */
  azimuth: number;
  /** Radians from straight down. */
  tilt: number;
}

/** Vertical, in degrees. A long lens makes the city read as a model. */
export const FIELD_OF_VIEW = 30;

/** Metres of picture height per metre of distance. */
export const SPREAD = 2 * Math.tan((FIELD_OF_VIEW * Math.PI) / 360);

export const OPENING_ANGLES = { azimuth: 0.36, tilt: 0.74 };

/** Metres from the camera to its target. */
export const CLOSEST = 6;

/** Just short of level. */
export const LOWEST_TILT = 1.5;

/** Metres. Keeps some surroundings in the picture when something small is framed. */
const CLOSEST_FRAMING = 70;

/** The plan ignores the angles, which wait for the return to 3D. */
export const seenAs = (view: View, pose: Pose): Pose =>
  view === 'plan' ? { ...pose, azimuth: 0, tilt: 0 } : pose;

/** The unit vector from the target to the camera. */
export const backwards = ({ azimuth, tilt }: Pose): [number, number, number] => [
  Math.sin(tilt) * Math.sin(azimuth),
  -Math.sin(tilt) * Math.cos(azimuth),
  Math.cos(tilt),
];

/** Keeps the angles, and centres the traces so that they take `fill` of the picture's width or height. */
export function framing(
  pose: Pose,
  view: View,
  traces: readonly Trace[],
  aspect: number,
  fill: number,
  closest = CLOSEST_FRAMING,
): Pose {
  const points = traces.flatMap(({ lines, height }) => lines.flat().map((at) => ({ at, height })));
  if (points.length === 0) return pose;
  const { azimuth, tilt } = seenAs(view, pose);
  const [sinA, cosA, sinT, cosT] = [Math.sin(azimuth), Math.cos(azimuth), Math.sin(tilt), Math.cos(tilt)];
  const [centreX, centreY] = centreOf(boundsOf(points.map(({ at }) => at)));
  const slopes = [(SPREAD / 2) * fill * aspect, (SPREAD / 2) * fill];

  // Push the frustum's four planes in until each touches a point. Each pair then meets at the eye.
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const { at, height } of points) {
    const [x, y] = at;
    const right = (x - centreX) * cosA + (y - centreY) * sinA;
    const ahead = (y - centreY) * cosA - (x - centreX) * sinA;
    for (const z of view === 'plan' ? [0] : [0, height]) {
      const nearness = z * cosT - ahead * sinT;
      for (const [axis, offset] of [right, ahead * cosT + z * sinT].entries()) {
        low[axis] = Math.min(low[axis], offset - nearness * slopes[axis]);
        high[axis] = Math.max(high[axis], offset + nearness * slopes[axis]);
      }
    }
  }
  const back = Math.max(closest, ...slopes.map((slope, axis) => (high[axis] - low[axis]) / (2 * slope)));
  const [right, up] = slopes.map((_, axis) => (low[axis] + high[axis]) / 2);
  const ahead = up / cosT;
  return {
    ...pose,
    target: [centreX + right * cosA - ahead * sinA, centreY + right * sinA + ahead * cosA],
    distance: Math.max(closest, back + ahead * sinT),
  };
}
