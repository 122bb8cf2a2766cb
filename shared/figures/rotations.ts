import { cross, plus, times, type Vector } from '../geometry/vectors.ts';

/** A unit quaternion. */
export type Rotation = [x: number, y: number, z: number, w: number];

export const TURN = 2 * Math.PI;

export const unit = (vector: Vector): Vector => times(vector, 1 / (Math.hypot(...vector) || 1));

export const UNTURNED: Rotation = [0, 0, 0, 1];

/** About x: swings a hanging limb to the left. */
export const roll = (angle: number): Rotation => [Math.sin(angle / 2), 0, 0, Math.cos(angle / 2)];

/** About y: bows the trunk, and swings a hanging limb back. */
export const pitch = (angle: number): Rotation => [0, Math.sin(angle / 2), 0, Math.cos(angle / 2)];

/** About z: turns to the left. */
export const yaw = (angle: number): Rotation => [0, 0, Math.sin(angle / 2), Math.cos(angle / 2)];

export const inverse = ([x, y, z, w]: Rotation): Rotation => [-x, -y, -z, w];

/** The last is applied first. */
export const compose = (...rotations: Rotation[]): Rotation =>
  rotations.reduce((a, b) => [
    a[3] * b[0] + a[0] * b[3] + a[1] * b[2] - a[2] * b[1],
    a[3] * b[1] - a[0] * b[2] + a[1] * b[3] + a[2] * b[0],
    a[3] * b[2] + a[0] * b[1] - a[1] * b[0] + a[2] * b[3],
    a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2],
  ]);

export function rotate(rotation: Rotation, vector: Vector): Vector {
  const axis: Vector = [rotation[0], rotation[1], rotation[2]];
  const twice = times(cross(axis, vector), 2);
  return plus(plus(vector, times(twice, rotation[3])), cross(axis, twice));
}
