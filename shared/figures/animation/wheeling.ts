import type { Vector } from '../../geometry/vectors.ts';
import { scaleOf, type Build } from '../builds.ts';
import { pitch, TURN } from '../rotations.ts';
import { carryTrunk, placeFoot, reach, type Puppet } from './limbs.ts';
import { BODY, JOINT, restPose, SIDES, type Joint, type Pose } from './skeleton.ts';

/** A cycle is one turn of the wheels, with two pushes. */
export const strideOnWheels = (build: Build): number => TURN * BODY.wheelRadius * scaleOf(build);

/** The hands are on the rims, `grip` radians ahead of their top. */
function seated(build: Build, skeleton: Joint[], lean: number, grip: number, glance: number): Pose {
  const puppet: Puppet = { build, skeleton, pose: restPose(skeleton) };
  puppet.pose.shift = [-0.1, 0, -0.35];
  carryTrunk(puppet, lean, 0, glance);
  for (const side of SIDES) {
    placeFoot(puppet, side, { ankle: [0.33, side.sign * 0.08, 0.19], tilt: 0, toes: 0 });
    const wrist: Vector = [BODY.axle + 0.28 * Math.sin(grip), side.sign * 0.3, 0.38 + 0.28 * Math.cos(grip)];
    reach(puppet, side.upperArm, wrist, -1);
  }
  return puppet.pose;
}

export const sitting = (build: Build, skeleton: Joint[], phase: number): Pose =>
  seated(build, skeleton, 0, 0.3, 0.4 * Math.sin(TURN * phase) ** 3);

export function wheeling(build: Build, skeleton: Joint[], phase: number): Pose {
  const push = Math.sin(2 * TURN * phase);
  const pose = seated(build, skeleton, 0.17 + 0.12 * push, 0.25 + 0.5 * push, 0);
  pose.rotations[JOINT.wheels] = pitch(TURN * phase);
  return pose;
}
