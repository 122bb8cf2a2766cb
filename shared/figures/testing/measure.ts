import { mix } from '../../maths/blending.ts';
import { clipOfGait, matricesAt, poseMesh } from '../animation/posing.ts';
import { CLIP, gaitAt, strideAt, type Figure } from '../figure.ts';

/** The coarse mesh's vertices at a speed, blended as the shader blends them. */
export function pointsAt({ meshes, animation }: Figure, speed: number, phase: number): Float32Array {
  const gait = gaitAt(speed);
  const still = matricesAt(animation, CLIP.stand, 0);
  const moving = matricesAt(animation, clipOfGait(Math.max(1, gait)), phase);
  return poseMesh(
    meshes[1],
    moving.map((value, i) => mix(still[i], value, Math.min(1, gait))),
  ).positions;
}

export const along = (points: Float32Array, axis: number): number[] =>
  Array.from(points).filter((_, i) => i % 3 === axis);

/**
 * How far the foot that bears the weight moves over the ground, as a share of how far the body does: 0 if it
 * stays put, and 1 for a statue that is dragged along. `sole` is the metres within which a vertex touches.
 */
export function slipOf(figure: Figure, speed: number, sole = 0.008): number {
  const steps = 64;
  const advance = strideAt(figure.strides, gaitAt(speed)) / steps;
  const slips: number[] = [];
  for (let step = 0; step < steps; step++) {
    const [now, next] = [step, step + 1].map((at) => pointsAt(figure, speed, at / steps));
    const moves = along(now, 2).flatMap((z, i) =>
      Math.max(z, next[3 * i + 2]) < sole
        ? [Math.hypot(next[3 * i] + advance - now[3 * i], next[3 * i + 1] - now[3 * i + 1])]
        : [],
    );
    if (moves.length > 0) slips.push(Math.min(...moves) / advance);
  }
  return slips.length < steps / 4 ? Infinity : slips.reduce((sum, slip) => sum + slip) / slips.length;
}
