import type { PerspectiveCamera } from 'three';
import type { Viewpoint } from '../../../shared/project/views.ts';
import type { FrameRequest, View } from '../types.ts';
import { placeAt, type Size, type Stage } from './lens.ts';
import { viewpointOf, type Stance } from './on-foot.ts';
import { OPENING_ANGLES, type Pose } from './pose.ts';
import { viewpointOfPose } from './saved-views.ts';

/** Metres from which the orbit looks at where somebody stood. */
const STEP_BACK = 110;

/** Where the camera is. It outlasts a change of camera, so that each takes over from the last. */
export class Rig {
  pose: Pose;
  /** Null unless the camera is on foot. */
  stance: Stance | null = null;
  /** Until the user moves the camera, the whole site stays framed as panels and views change. */
  showsSite = true;
  private answered: FrameRequest | null = null;

  constructor({ origin, radius }: Stage) {
    this.pose = { target: origin, distance: 4 * radius, ...OPENING_ANGLES };
  }

  /** Gives each request once. */
  take(request: FrameRequest | null): FrameRequest | null {
    const isNew = request !== this.answered;
    this.answered = request;
    return isNew ? request : null;
  }

  isNew(request: FrameRequest | null): boolean {
    return request !== null && request !== this.answered;
  }

  /** Returns the pose. */
  orbit(pose: Pose, showsSite = false): Pose {
    [this.pose, this.stance, this.showsSite] = [pose, null, showsSite];
    return pose;
  }

  stand(stance: Stance, lens: PerspectiveCamera, stage: Stage, { width, height }: Size): void {
    const { tilt } = OPENING_ANGLES;
    this.orbit({ target: stance.at, distance: STEP_BACK, azimuth: stance.heading - Math.PI / 2, tilt });
    this.stance = stance;
    placeAt(lens, viewpointOf(stance), stage, width / Math.max(1, height));
  }

  viewpoint(view: View): Viewpoint {
    return this.stance ? viewpointOf(this.stance) : viewpointOfPose(view, this.pose);
  }
}
