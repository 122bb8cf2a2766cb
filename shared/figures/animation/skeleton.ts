// The usual humanoid skeleton. At rest no joint is turned, and arms and legs hang straight down.
import { minus, plus, times, type Vector } from '../../geometry/vectors.ts';
import { scaleOf, type Build } from '../builds.ts';
import { compose, rotate, UNTURNED, type Rotation } from '../rotations.ts';

export const JOINT = { hips: 0, spine: 1, chest: 2, neck: 3, head: 4, chair: 19, wheels: 20 } as const;

/** The joints of one side, and the sign of its y. */
const side = (sign: number, first: number) =>
  ({
    sign,
    upperArm: first,
    forearm: first + 1,
    hand: first + 2,
    thigh: first + 3,
    shin: first + 4,
    foot: first + 5,
    toes: first + 6,
  }) as const;

export type Side = ReturnType<typeof side>;

export const SIDES = [side(1, 5), side(-1, 12)];

/** Heights and lengths on the model body. */
export const BODY = {
  ankle: 0.08,
  knee: 0.5,
  hip: 0.92,
  wrist: 0.875,
  elbow: 1.13,
  shoulder: 1.4,
  neck: 1.48,
  /** From the ankle, along the sole. */
  heel: -0.06,
  ball: 0.125,
  wheelRadius: 0.3,
  axle: -0.1,
};

export interface Joint {
  /** Comes earlier in the list; -1 for none. */
  parent: number;
  at: Vector;
}

export interface Pose {
  /** How far the hips are from their place at rest. */
  shift: Vector;
  /** Of each joint, against its parent. */
  rotations: Rotation[];
}

export const shoulderOffset = ({ shoulders }: Build): number => 0.174 * shoulders;

export const hipOffset = ({ hips }: Build): number => 0.086 * hips;

/** In the model body's lengths. */
export function skeletonOf(build: Build): Joint[] {
  const limbs = ({ sign, upperArm, forearm, thigh, shin, foot }: Side): Joint[] => {
    const [arm, leg] = [sign * shoulderOffset(build), sign * hipOffset(build)];
    return [
      { parent: JOINT.chest, at: [0, arm, BODY.shoulder] },
      { parent: upperArm, at: [0, arm, BODY.elbow] },
      { parent: forearm, at: [0, arm, BODY.wrist] },
      { parent: JOINT.hips, at: [0, leg, BODY.hip] },
      { parent: thigh, at: [0, leg, BODY.knee] },
      { parent: shin, at: [0, leg, BODY.ankle] },
      { parent: foot, at: [BODY.ball, leg, 0] },
    ];
  };
  return [
    { parent: -1, at: [0, 0, 0.95] },
    { parent: JOINT.hips, at: [-0.01, 0, 1.07] },
    { parent: JOINT.spine, at: [-0.01, 0, 1.25] },
    { parent: JOINT.chest, at: [-0.015, 0, BODY.neck] },
    { parent: JOINT.neck, at: [-0.005, 0, 1.57] },
    ...SIDES.flatMap(limbs),
    { parent: -1, at: [0, 0, 0] },
    { parent: JOINT.chair, at: [BODY.axle, 0, BODY.wheelRadius] },
  ];
}

export const restPose = (skeleton: Joint[]): Pose => ({
  shift: [0, 0, 0],
  rotations: skeleton.map(() => UNTURNED),
});

interface Placed {
  at: Vector;
  rotation: Rotation;
}

/** Where a joint is in a pose, and how it is turned against the figure. `known` spares working up the chain. */
export function placeJoint(skeleton: Joint[], pose: Pose, joint: number, known: Placed[] = []): Placed {
  const { parent, at } = skeleton[joint];
  const rotation = pose.rotations[joint];
  if (parent < 0) return { at: joint === JOINT.hips ? plus(at, pose.shift) : at, rotation };
  const above = known[parent] ?? placeJoint(skeleton, pose, parent);
  return {
    at: plus(above.at, rotate(above.rotation, minus(at, skeleton[parent].at))),
    rotation: compose(above.rotation, rotation),
  };
}

/** One frame of an `Animation`, in the build's own lengths. */
export function matricesOf(build: Build, skeleton: Joint[], pose: Pose): number[] {
  const placed: Placed[] = [];
  const matrices: number[] = [];
  skeleton.forEach((joint, index) => {
    const { at, rotation } = (placed[index] = placeJoint(skeleton, pose, index, placed));
    const x = rotate(rotation, [1, 0, 0]);
    const y = rotate(rotation, [0, 1, 0]);
    const z = rotate(rotation, [0, 0, 1]);
    const shift = times(minus(at, rotate(rotation, joint.at)), scaleOf(build));
    for (let row = 0; row < 3; row++) matrices.push(x[row], y[row], z[row], shift[row]);
  });
  return matrices;
}
