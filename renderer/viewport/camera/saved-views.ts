// Between the orbit's pose and a viewpoint, which any camera can take.
import { MathUtils } from 'three';
import type { SavedView, Viewpoint } from '../../../shared/project/views.ts';
import type { View } from '../types.ts';
import { stanceAt } from './on-foot.ts';
import { backwards, CLOSEST, FIELD_OF_VIEW, LOWEST_TILT, seenAs, SPREAD, type Pose } from './pose.ts';

export function viewpointOfPose(view: View, pose: Pose): Viewpoint {
  const [east, north, up] = backwards(seenAs(view, pose)).map((share) => share * pose.distance);
  const [x, y] = pose.target;
  return { eye: [x + east, y + north, up], look: [x, y, 0], fov: FIELD_OF_VIEW };
}

/** The orbit has one lens and turns about the ground, so a view that it cannot give is taken on foot. */
export function cameraFor(view: SavedView): SavedView['camera'] {
  if (view.camera !== 'orbit') return view.camera;
  const { pitch, height } = stanceAt(view);
  const orbits = view.fov === FIELD_OF_VIEW && height > 0 && pitch + Math.PI / 2 <= LOWEST_TILT + 0.01;
  return orbits ? 'orbit' : 'walk';
}

/** For a view whose camera is `orbit` or `plan`. A plan leaves the angles as they were. */
export function poseAt(view: SavedView, before: Pose): Pose {
  const { at, height, heading, pitch, fov } = stanceAt(view);
  if (view.camera === 'plan') {
    const distance = (2 * height * Math.tan(MathUtils.degToRad(fov / 2))) / SPREAD;
    return { ...before, target: [view.look[0], view.look[1]], distance: Math.max(CLOSEST, distance) };
  }
  const tilt = pitch + Math.PI / 2;
  const away = height * Math.tan(tilt);
  return {
    target: [at[0] + away * Math.cos(heading), at[1] + away * Math.sin(heading)],
    distance: height / Math.cos(tilt),
    azimuth: heading - Math.PI / 2,
    tilt,
  };
}
