// Walking and running. The feet are placed first, fixed to the ground while they bear, and the legs follow.
import { minus, plus } from '../../geometry/vectors.ts';
import { ease, fraction, mix } from '../../maths/blending.ts';
import { clamp } from '../../maths/numbers.ts';
import { scaleOf, type Build } from '../builds.ts';
import { FASTEST_WALK, FRAMES } from '../figure.ts';
import { compose, pitch, roll, rotate, TURN, yaw } from '../rotations.ts';
import { carryTrunk, hangArm, placeFoot, type Footing, type Puppet } from './limbs.ts';
import {
  BODY,
  hipOffset,
  JOINT,
  placeJoint,
  restPose,
  SIDES,
  type Joint,
  type Pose,
  type Side,
} from './skeleton.ts';

const LEG = BODY.hip - BODY.ankle;

/** In the model body's lengths. */
interface Gait {
  runs: boolean;
  stride: number;
  /** The share of a cycle for which a foot is on the ground. */
  duty: number;
  /** About 1 at a usual walk. */
  vigour: number;
  /** How far to the side a foot is set. */
  track: number;
}

/** People lengthen and quicken their steps alike, so a stride grows with the root of the speed. */
export function strideOnFoot(build: Build, speed: number): number {
  const scale = scaleOf(build);
  const longest = speed > FASTEST_WALK ? 2.7 : 1.66;
  return scale * build.step * Math.min(longest, 1.23 * Math.sqrt(speed / scale));
}

function gaitOf(build: Build, speed: number): Gait {
  const stride = strideOnFoot(build, speed) / scaleOf(build);
  const runs = speed > FASTEST_WALK;
  const duty = runs ? 0.72 / stride : 0.7 - 0.07 * stride;
  return { runs, stride, duty, vigour: stride / 1.42, track: 0.92 * hipOffset(build) };
}

/** The foot rolls over its heel, lies flat, then rolls over its ball. `share` is of the time on the ground. */
function bearing({ stride, duty, vigour, runs }: Gait, y: number, share: number): Footing {
  const flat = stride * duty * ((runs ? 0.36 : 0.41) - share);
  const strength = Math.min(vigour, 1.1);
  const rising = clamp((share - 0.48) / 0.52) ** 2;
  const tilt = strength * (0.95 * rising - (runs ? 0.1 : 0.3) * (1 - ease(0, 0.2, share)));
  const pivot = tilt > 0 ? BODY.ball : BODY.heel;
  const ankle = plus([flat + pivot, y, 0], rotate(pitch(tilt), [-pivot, 0, BODY.ankle]));
  return { ankle, tilt, toes: Math.max(0, tilt) };
}

function swinging(gait: Gait, y: number, share: number): Footing {
  const [off, down] = [bearing(gait, y, 1), bearing(gait, y, 0)];
  const along = ease(0, 1, share);
  // It leaves and lands nearly at rest against the ground, which is backwards against the body.
  const drag =
    gait.stride * (1 - gait.duty) * share * (1 - share) * (1 - 2 * share) * (gait.runs ? 0.6 : 0.5);
  const lift = gait.runs
    ? 0.2 * gait.vigour * Math.sin(Math.PI * share ** 0.75) ** 1.5
    : 0.02 * Math.sin(Math.PI * share) + 0.22 * gait.vigour * share * (1 - share) ** 3;
  return {
    ankle: [
      mix(off.ankle[0], down.ankle[0], along) - drag,
      y,
      mix(off.ankle[2], down.ankle[2], along) + lift,
    ],
    tilt: mix(off.tilt, down.tilt, ease(gait.runs ? 0.3 : 0.05, 0.9, share)),
    toes: off.toes * (1 - ease(0, 0.35, share)),
  };
}

/** The left foot is under the body at a quarter of every gait's cycle, so that gaits can be blended. */
function footingAt(gait: Gait, { sign }: Side, phase: number): Footing & { bears: boolean } {
  const since = fraction(phase - 0.25 * sign + gait.duty / 2);
  const bears = since < gait.duty;
  const y = sign * gait.track;
  const footing = bears
    ? bearing(gait, y, since / gait.duty)
    : swinging(gait, y, (since - gait.duty) / (1 - gait.duty));
  return { ...footing, bears };
}

function swayHips(skeleton: Joint[], { vigour, runs }: Gait, phase: number): Pose {
  const pose = restPose(skeleton);
  const [ahead, over] = [Math.cos(TURN * phase), Math.sin(TURN * phase)];
  pose.shift = [0, (runs ? 0.008 : 0.02) * over, 0];
  pose.rotations[JOINT.hips] = compose(yaw(-0.1 * Math.min(vigour, 1.2) * ahead), roll(0.03 * over));
  return pose;
}

/** How far the hips must sink for the feet on the ground to be within reach. */
function sinkNeeded(skeleton: Joint[], gait: Gait, phase: number): number {
  const pose = swayHips(skeleton, gait, phase);
  const needs = SIDES.map((side) => {
    const { ankle, bears } = footingAt(gait, side, phase);
    const [x, y, z] = minus(placeJoint(skeleton, pose, side.thigh).at, ankle);
    return bears ? z - Math.sqrt((0.998 * LEG) ** 2 - x * x - y * y) : 0;
  });
  return Math.max(...needs);
}

/** Returns the pose at each phase of the cycle. */
export function onFoot(build: Build, skeleton: Joint[], speed: number): (phase: number) => Pose {
  const gait = gaitOf(build, speed);
  const { runs, vigour } = gait;
  // A walker is lowest with the legs apart, and a runner highest.
  const bob = (phase: number): number => (runs ? -0.06 : 0.042 * vigour ** 2) * Math.cos(TURN * phase) ** 2;
  const phases = Array.from({ length: FRAMES }, (_, frame) => frame / FRAMES);
  const crouch = Math.max(
    runs ? 0.06 : 0.06 * build.stoop,
    ...phases.map((phase) => sinkNeeded(skeleton, gait, phase) - bob(phase)),
  );
  return (phase) => {
    const puppet: Puppet = { build, skeleton, pose: swayHips(skeleton, gait, phase) };
    const ahead = Math.cos(TURN * phase);
    puppet.pose.shift[2] = -crouch - bob(phase);
    carryTrunk(puppet, (runs ? 0.11 : 0.035) * vigour, (runs ? 0.16 : 0.07 * vigour) * ahead);
    for (const side of SIDES) {
      placeFoot(puppet, side, footingAt(gait, side, phase));
      const swing = -side.sign * ahead * vigour;
      if (runs) hangArm(puppet, side, 0.36 * swing - 0.08, 1.45 + 0.14 * swing, 0.35);
      else hangArm(puppet, side, 0.27 * swing - 0.03, 0.2 + 0.13 * vigour + 0.15 * swing);
    }
    return puppet.pose;
  };
}
