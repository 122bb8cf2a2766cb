import { ease, mix } from '../../maths/blending.ts';
import type { Build } from '../builds.ts';
import { compose, pitch, roll, TURN } from '../rotations.ts';
import { carryTrunk, hangArm, placeFoot, type Puppet } from './limbs.ts';
import { BODY, hipOffset, JOINT, restPose, SIDES, type Joint, type Pose } from './skeleton.ts';

/** Shifts the weight from foot to foot, and looks about. */
export function standing(build: Build, skeleton: Joint[], phase: number): Pose {
  const puppet: Puppet = { build, skeleton, pose: restPose(skeleton) };
  const over = Math.sin(TURN * phase);
  puppet.pose.shift = [0.015, 0.014 * over, -0.008 - 0.06 * build.stoop];
  puppet.pose.rotations[JOINT.hips] = roll(0.02 * over);
  carryTrunk(puppet, 0.006 * Math.cos(2 * TURN * phase), 0.04 * over, 0.4 * over ** 3);
  for (const side of SIDES) {
    const y = 1.1 * side.sign * hipOffset(build);
    placeFoot(puppet, side, { ankle: [0, y, BODY.ankle], tilt: 0, toes: 0 }, 0.14);
    hangArm(puppet, side, -0.04, 0.24);
  }
  return puppet.pose;
}

/** Adds nods to a pose, and gestures with each hand in turn. */
export function talking(puppet: Puppet, phase: number): Pose {
  const { rotations } = puppet.pose;
  const beat = Math.sin(6 * TURN * phase);
  rotations[JOINT.head] = compose(rotations[JOINT.head], pitch(0.05 * Math.sin(4 * TURN * phase)));
  for (const side of SIDES) {
    const raised = ease(-0.5, 0.6, side.sign * Math.sin(TURN * phase));
    const forwards = mix(-0.02, 0.16, raised);
    hangArm(puppet, side, forwards, mix(0.7, 1.55 + 0.16 * beat, raised), mix(0.5, 0.05 * beat, raised));
    rotations[side.hand] = roll(side.sign * 0.3 * raised);
  }
  return puppet.pose;
}
