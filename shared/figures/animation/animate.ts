import type { Build } from '../builds.ts';
import { FRAMES, GAIT_SPEEDS, type Animation } from '../figure.ts';
import { onFoot, strideOnFoot } from './gait.ts';
import { standing, talking } from './resting.ts';
import { matricesOf, skeletonOf, type Pose } from './skeleton.ts';
import { sitting, strideOnWheels, wheeling } from './wheeling.ts';

export const stridesOf = (build: Build): number[] =>
  GAIT_SPEEDS.map((speed) =>
    build.carries === 'wheelchair' ? strideOnWheels(build) : strideOnFoot(build, speed),
  );

export function animate(build: Build): Animation {
  const skeleton = skeletonOf(build);
  const wheeled = build.carries === 'wheelchair';
  const resting = (phase: number): Pose => (wheeled ? sitting : standing)(build, skeleton, phase);
  const clips: ((phase: number) => Pose)[] = [
    resting,
    (phase) => talking({ build, skeleton, pose: resting(phase) }, phase),
    ...GAIT_SPEEDS.map((speed) =>
      wheeled ? (phase: number) => wheeling(build, skeleton, phase) : onFoot(build, skeleton, speed),
    ),
  ];
  const size = 12 * skeleton.length;
  const matrices = new Float32Array(clips.length * FRAMES * size);
  clips.forEach((poseAt, clip) => {
    for (let frame = 0; frame < FRAMES; frame++) {
      matrices.set(matricesOf(build, skeleton, poseAt(frame / FRAMES)), (clip * FRAMES + frame) * size);
    }
  });
  return { joints: skeleton.length, matrices };
}
