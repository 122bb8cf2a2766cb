import { Vector3 } from 'three';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { View } from '../types.ts';
import { zoomFor, type Lens, type Size, type Stage } from './lens.ts';
import { seenAs } from './pose.ts';
import type { Rig } from './rig.ts';

/** What the last picture showed, for the page to draw over it. */
export interface Sight extends Size {
  /** At the middle of the picture. */
  pixelsPerMetre: number;
  /** The stored point there. */
  centre: Point;
  view: View;
  /** Where the camera stands, if it is on foot. */
  standpoint: Point | null;
  azimuth: number;
  /** Metres above the ground. */
  eyeHeight: number;
  /** Pixels from the top left for a stored point at height `z`. Null behind the camera. */
  project(point: Point, z: number): Point | null;
  /** The stored point on the ground at a pixel. Null in the sky. */
  groundAt(pixel: Point): Point | null;
}

export function sightOf(
  lens: Lens,
  view: View,
  { pose, stance }: Pick<Rig, 'pose' | 'stance'>,
  { origin }: Stage,
  size: Size,
): Sight {
  const matrix = lens.projectionMatrix.clone().multiply(lens.matrixWorldInverse);
  const { width, height } = size;
  return {
    width,
    height,
    pixelsPerMetre: zoomFor(pose.distance, size),
    centre: pose.target,
    view,
    standpoint: stance?.at ?? null,
    azimuth: seenAs(view, pose).azimuth,
    eyeHeight: lens.position.z,
    project([east, north], up) {
      const { x, y, z } = new Vector3(east - origin[0], north - origin[1], up).applyMatrix4(matrix);
      return Math.abs(z) > 1 ? null : [((1 + x) * width) / 2, ((1 - y) * height) / 2];
    },
    groundAt([left, top]) {
      const inverse = matrix.clone().invert();
      const [near, far] = [-1, 1].map((z) =>
        new Vector3((2 * left) / width - 1, 1 - (2 * top) / height, z).applyMatrix4(inverse),
      );
      if (far.z >= near.z) return null;
      const { x, y } = near.lerp(far, near.z / (near.z - far.z));
      return [x + origin[0], y + origin[1]];
    },
  };
}
