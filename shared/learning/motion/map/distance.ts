// Casburn's transition cost: how unlike two poses are in their joints' angles, those angles' speeds, and travel.
import { BONE, BONES, countOf, POSE_SIZE, STEP_SIZE, type Poses } from '../clips/poses.ts';
import { POSES_PER_SECOND } from '../clips/take.ts';

/** For a radian, a radian a second, and a m/s. */
const WEIGHTS = { angles: 1, turning: 0.08, travel: 0.4 };

/** Feet are short and noisy, and arms say little about the next step. */
function weightOf(bone: number): number {
  if (bone >= BONE.thigh && bone < BONE.foot) return 1;
  return bone < BONE.spine ? 0.3 : 0.15;
}

/** The cost between two poses, or infinity if it is `limit` or more. */
export type Distance = (one: number, other: number, limit: number) => number;

/** The chord between two directions stands for their angle. */
export function distanceOver(poses: Poses, part: 'whole body' | 'lower body'): Distance {
  const { clips, bones, steps } = poses;
  const block = 3 * (part === 'whole body' ? BONES : BONE.spine);
  const size = 2 + 2 * block;
  const total = Array.from({ length: block / 3 }, (_, bone) => weightOf(bone)).reduce((a, b) => a + b);
  const features = new Float32Array(size * countOf(poses));
  for (const { first, count } of clips) {
    for (let pose = first; pose < first + count; pose++) {
      const [before, after] = [Math.max(first, pose - 1), Math.min(first + count - 1, pose + 1)];
      const rate = POSES_PER_SECOND / Math.max(1, after - before);
      for (const i of [0, 1])
        features[size * pose + i] = WEIGHTS.travel * POSES_PER_SECOND * steps[STEP_SIZE * pose + i];
      for (let i = 0; i < block; i++) {
        const weight = Math.sqrt(weightOf(Math.floor(i / 3)) / total);
        const change = bones[POSE_SIZE * after + i] - bones[POSE_SIZE * before + i];
        features[size * pose + 2 + i] = WEIGHTS.angles * weight * bones[POSE_SIZE * pose + i];
        features[size * pose + 2 + block + i] = WEIGHTS.turning * weight * rate * change;
      }
    }
  }
  return (one, other, limit) => {
    const a = size * one;
    const b = size * other;
    let cost = 0;
    for (let i = 0, end = 2; end <= size; end += block) {
      const room = (limit - cost) * (limit - cost);
      let squares = 0;
      for (; i < end; i++) {
        const gap = features[a + i] - features[b + i];
        squares += gap * gap;
        if (squares >= room) return Infinity;
      }
      cost += Math.sqrt(squares);
    }
    return cost;
  };
}
