// Carries a pose to three.js cameras and back. The scene's z is up, and its zero is the stage's origin.
import { OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Viewpoint } from '../../../shared/project/views.ts';
import type { CameraMode, View } from '../types.ts';
import { backwards, FIELD_OF_VIEW, seenAs, SPREAD, type Pose } from './pose.ts';

export type Lens = OrthographicCamera | PerspectiveCamera;

/** The part of space that holds the site. */
export interface Stage {
  /** The middle of the site, in stored coordinates. */
  origin: Point;
  radius: number;
  height: number;
}

export interface Size {
  width: number;
  height: number;
}

export function createLens(view: View, camera: CameraMode = 'orbit'): Lens {
  const lens =
    view === 'plan'
      ? new OrthographicCamera()
      : new PerspectiveCamera(camera === 'orbit' ? FIELD_OF_VIEW : undefined);
  lens.up.set(0, 0, 1);
  return lens;
}

/** The plan's zoom is in pixels per metre. This also turns a zoom back into a distance. */
export const zoomFor = (distance: number, size: Size): number => size.height / (SPREAD * distance);

/** Returns the target in the scene's coordinates. */
export function applyPose(lens: Lens, pose: Pose, stage: Stage, size: Size): Vector3 {
  const target = new Vector3(pose.target[0] - stage.origin[0], pose.target[1] - stage.origin[1], 0);
  if (lens instanceof OrthographicCamera) {
    [lens.left, lens.right, lens.bottom, lens.top] = [
      -size.width / 2,
      size.width / 2,
      -size.height / 2,
      size.height / 2,
    ];
    lens.zoom = zoomFor(pose.distance, size);
    lens.position.copy(target).setZ(stage.height + 20);
    lens.quaternion.identity();
  } else {
    lens.aspect = size.width / size.height;
    lens.position
      .set(...backwards(seenAs('3d', pose)))
      .multiplyScalar(pose.distance)
      .add(target);
    lens.lookAt(target);
  }
  fitDepthRange(lens, pose, stage);
  return target;
}

export function readPose(
  lens: Lens,
  sceneTarget: Vector3,
  before: Pose,
  { origin }: Stage,
  size: Size,
): Pose {
  const target: Point = [sceneTarget.x + origin[0], sceneTarget.y + origin[1]];
  if (lens instanceof OrthographicCamera) return { ...before, target, distance: zoomFor(lens.zoom, size) };
  const { x, y, z } = lens.position.clone().sub(sceneTarget);
  return {
    target,
    distance: Math.hypot(x, y, z),
    azimuth: Math.atan2(x, -y),
    tilt: Math.atan2(Math.hypot(x, y), z),
  };
}

/** The near plane follows the camera out, which keeps depths apart at any scale. */
export function fitDepthRange(lens: Lens, pose: Pose, stage: Stage): void {
  lens.near = lens instanceof OrthographicCamera ? 1 : pose.distance / 40;
  lens.far = lens.position.length() + 2 * stage.radius + stage.height;
  lens.updateProjectionMatrix();
  lens.updateMatrixWorld();
}

/** Metres. Nearer than anybody gets to a wall. */
const NEAREST = 0.1;

export function placeAt(
  lens: PerspectiveCamera,
  { eye, look, fov }: Viewpoint,
  stage: Stage,
  aspect: number,
): void {
  const [east, north] = stage.origin;
  lens.position.set(eye[0] - east, eye[1] - north, eye[2]);
  const plumb = eye[0] === look[0] && eye[1] === look[1];
  lens.up.set(0, plumb ? 1 : 0, plumb ? 0 : 1);
  lens.lookAt(look[0] - east, look[1] - north, look[2]);
  // Above the roofs nothing is close, and a farther near plane keeps depths apart.
  const near = Math.max(NEAREST, Math.min(eye[2] / 12, 1.5), (eye[2] - stage.height) / 4);
  Object.assign(lens, { fov, aspect, near, far: lens.position.length() + 2 * stage.radius + stage.height });
  lens.updateProjectionMatrix();
  lens.updateMatrixWorld();
}
