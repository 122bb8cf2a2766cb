import { minus, type Vector } from '../../geometry/vectors.ts';
import { clamp } from '../../maths/numbers.ts';
import type { Build } from '../builds.ts';
import { compose, inverse, pitch, roll, yaw, type Rotation } from '../rotations.ts';
import { JOINT, placeJoint, type Joint, type Pose, type Side } from './skeleton.ts';

/** A pose in the making. */
export interface Puppet {
  build: Build;
  skeleton: Joint[];
  pose: Pose;
}

/** Turns `upper` and the joint below it so that the limb ends at `target`. A knee bends by 1, an elbow by -1. */
export function reach({ skeleton, pose }: Puppet, upper: number, target: Vector, bend: 1 | -1): Rotation {
  const [a, b] = [upper, upper + 1].map((joint) => skeleton[joint].at[2] - skeleton[joint + 1].at[2]);
  const [x, y, z] = minus(target, placeJoint(skeleton, pose, upper).at);
  const span = Math.min(Math.hypot(x, y, z), a + b);
  const opening = Math.acos(clamp((a * a + span * span - b * b) / (2 * a * span), -1));
  const fold = Math.PI - Math.acos(clamp((a * a + b * b - span * span) / (2 * a * b), -1));
  const aim = compose(roll(Math.atan2(y, -z)), pitch(-Math.atan2(x, Math.hypot(y, z)) - bend * opening));
  pose.rotations[upper] = compose(inverse(placeJoint(skeleton, pose, skeleton[upper].parent).rotation), aim);
  pose.rotations[upper + 1] = pitch(bend * fold);
  return compose(aim, pose.rotations[upper + 1]);
}

export interface Footing {
  ankle: Vector;
  /** Radians by which the heel is raised; negative with the toes up. */
  tilt: number;
  /** Radians by which the toes are bent up. */
  toes: number;
}

export function placeFoot(puppet: Puppet, side: Side, { ankle, tilt, toes }: Footing, splay = 0): void {
  const shin = reach(puppet, side.thigh, ankle, 1);
  puppet.pose.rotations[side.foot] = compose(inverse(shin), yaw(side.sign * splay), pitch(tilt));
  puppet.pose.rotations[side.toes] = pitch(-toes);
}

/** Angles in radians: forwards at the shoulder, bent at the elbow, and with the forearm turned inwards. */
export function hangArm(
  { build, pose }: Puppet,
  side: Side,
  forwards: number,
  elbow: number,
  inwards = 0.2,
): void {
  // Wide hips and a belly hold the arms out.
  const out = 0.085 + 0.36 * (build.hips - build.shoulders) + 0.9 * Math.max(0, build.belly);
  pose.rotations[side.upperArm] = compose(
    pitch(-forwards - 0.8 * build.stoop),
    roll(side.sign * out),
    yaw(-side.sign * inwards),
  );
  pose.rotations[side.forearm] = pitch(-elbow);
  pose.rotations[side.hand] = roll(-side.sign * 0.12);
}

/** Bows and twists the trunk, in radians. The head keeps looking ahead, but for `glance`. */
export function carryTrunk({ build, pose }: Puppet, lean: number, twist: number, glance = 0): void {
  const { rotations } = pose;
  const bow = lean + build.stoop;
  rotations[JOINT.spine] = compose(inverse(rotations[JOINT.hips]), pitch(lean + 0.35 * build.stoop));
  rotations[JOINT.chest] = compose(yaw(twist), pitch(0.65 * build.stoop));
  rotations[JOINT.neck] = compose(yaw(0.4 * glance - twist), pitch(0.1 - 0.2 * bow));
  rotations[JOINT.head] = compose(pitch(-0.07 - 0.6 * bow), yaw(0.6 * glance));
}
