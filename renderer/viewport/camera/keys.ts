import { MathUtils } from 'three';
import type { View } from '../types.ts';
import { CLOSEST, LOWEST_TILT, seenAs, SPREAD, type Pose } from './pose.ts';

const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);
const ZOOMS = new Map([
  ['+', 0.8],
  ['=', 0.8],
  ['-', 1.25],
]);

/** One press turns by this many radians, or pans by this share of the picture's height. */
const STEP = 0.1;

/** Arrows pan, and orbit with Shift; plus and minus zoom. Null for any other key. */
export function nudged(
  pose: Pose,
  view: View,
  { key, shiftKey }: { key: string; shiftKey: boolean },
  farthest: number,
): Pose | null {
  const zoom = ZOOMS.get(key);
  if (zoom) return { ...pose, distance: MathUtils.clamp(pose.distance * zoom, CLOSEST, farthest) };
  const arrow = ARROWS.get(key);
  if (!arrow) return null;
  const [right, up] = arrow.map((sign) => sign * STEP);
  if (shiftKey && view === '3d') {
    return {
      ...pose,
      azimuth: pose.azimuth + right,
      tilt: MathUtils.clamp(pose.tilt - up, STEP, LOWEST_TILT),
    };
  }
  const { azimuth } = seenAs(view, pose);
  const [sin, cos] = [Math.sin(azimuth), Math.cos(azimuth)].map((value) => value * SPREAD * pose.distance);
  return {
    ...pose,
    target: [pose.target[0] + right * cos - up * sin, pose.target[1] + right * sin + up * cos],
  };
}
