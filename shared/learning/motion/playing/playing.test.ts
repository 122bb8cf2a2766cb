import { expect, test } from 'vitest';
import { poseMesh } from '../../../figures/animation/posing.ts';
import { SIDES, skeletonOf } from '../../../figures/animation/skeleton.ts';
import { BUILDS } from '../../../figures/builds.ts';
import { makeFigure } from '../../../figures/make-figure.ts';
import { unit } from '../../../figures/rotations.ts';
import { minus } from '../../../geometry/vectors.ts';
import { BONE, POSE_SIZE } from '../clips/poses.ts';
import { syntheticPoses } from '../clips/synthetic.ts';
import { Reel } from './reel.ts';
import { Retargeter } from './retarget.ts';

const poses = syntheticPoses();
const { first } = poses.clips.find(({ name }) => name.startsWith('walk ('));
const bonesOf = (pose) => poses.bones.slice(POSE_SIZE * pose, POSE_SIZE * (pose + 1));
const gap = (one, other) => Math.max(...one.map((value, i) => Math.abs(value - other[i])));

function between(from, to) {
  const bones = new Float32Array(POSE_SIZE);
  new Reel(poses).write({ from, to, seconds: 0.4, share: 0.5, speed: 1.35 }, bones);
  return bones;
}

test('between two recorded poses come those of the clip, also across a jump of one stride', () => {
  expect(gap(between(first + 10, first + 22), bonesOf(first + 16))).toBeLessThan(1e-6);
  expect(gap(between(first + 10, first + 22 + 32), bonesOf(first + 16))).toBeLessThan(0.06);
  expect(gap(bonesOf(first + 10), bonesOf(first + 16))).toBeGreaterThan(0.3);
});

test('a figure’s legs point as the pose’s do, and it stands on the ground', () => {
  const [skeleton, mesh] = [skeletonOf(BUILDS.stoutMan), makeFigure(BUILDS.stoutMan).meshes[1]];
  const matrices = new Float32Array(12 * skeleton.length);
  const placeOf = (joint) =>
    [0, 4, 8].map((row) =>
      [...skeleton[joint].at, 1].reduce((sum, value, i) => sum + value * matrices[12 * joint + row + i], 0),
    );
  for (let pose = first; pose < first + 32; pose += 3) {
    const bones = bonesOf(pose);
    new Retargeter(BUILDS.stoutMan).write(bones, matrices, 0);
    SIDES.forEach(({ thigh, shin, foot }, side) => {
      expect(
        gap(unit(minus(placeOf(shin), placeOf(thigh))), bones.slice(3 * (BONE.thigh + side))),
      ).toBeLessThan(1e-4);
      expect(
        gap(unit(minus(placeOf(foot), placeOf(shin))), bones.slice(3 * (BONE.shin + side))),
      ).toBeLessThan(1e-4);
    });
    expect(
      Math.abs(Math.min(...poseMesh(mesh, matrices).positions.filter((_, i) => i % 3 === 2))),
    ).toBeLessThan(0.04);
  }
});
