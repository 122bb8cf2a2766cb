// What the mesh shader does, for baking impostors.
import { fraction } from '../../maths/blending.ts';
import { CLIP, FRAMES, type Animation, type FigureMesh } from '../figure.ts';

export interface PosedMesh {
  positions: Float32Array;
  normals: Float32Array;
}

/** Blends between frames, and between clips if `clip` is not whole. */
export function matricesAt({ joints, matrices }: Animation, clip: number, phase: number): Float32Array {
  const size = 12 * joints;
  const blended = new Float32Array(size);
  const frame = fraction(phase) * FRAMES;
  for (const nextClip of [0, 1]) {
    for (const nextFrame of [0, 1]) {
      const weight = Math.abs(1 - nextClip - fraction(clip)) * Math.abs(1 - nextFrame - fraction(frame));
      if (weight === 0) continue;
      const first =
        ((Math.floor(clip) + nextClip) * FRAMES + ((Math.floor(frame) + nextFrame) % FRAMES)) * size;
      for (let i = 0; i < size; i++) blended[i] += weight * matrices[first + i];
    }
  }
  return blended;
}

/** The clip, perhaps between two, of a gait of 1 or more. */
export const clipOfGait = (gait: number): number => CLIP.firstGait + gait - 1;

export function poseMesh(mesh: FigureMesh, matrices: Float32Array): PosedMesh {
  const positions = new Float32Array(mesh.positions.length);
  const normals = new Float32Array(mesh.positions.length);
  const apply = (row: number, vectors: Float32Array, at: number): number =>
    matrices[row] * vectors[at] + matrices[row + 1] * vectors[at + 1] + matrices[row + 2] * vectors[at + 2];
  mesh.weights.forEach((weight, slot) => {
    if (weight === 0) return;
    const at = 3 * (slot >> 2);
    for (let axis = 0; axis < 3; axis++) {
      const row = 12 * mesh.joints[slot] + 4 * axis;
      positions[at + axis] += weight * (apply(row, mesh.positions, at) + matrices[row + 3]);
      normals[at + axis] += weight * apply(row, mesh.normals, at);
    }
  });
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2) || 1;
    for (let i = at; i < at + 3; i++) normals[i] /= length;
  }
  return { positions, normals };
}
