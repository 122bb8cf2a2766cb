import { unitAt } from '../../maths/angles.ts';
import type { Bvh } from './read-bvh.ts';

/** Turns a matrix, held as three columns from `at`, about one of its own axes. */
function turn(matrices: Float64Array, at: number, axis: number, degrees: number): void {
  const [cos, sin] = unitAt(degrees);
  const a = at + 3 * ((axis + 1) % 3);
  const b = at + 3 * ((axis + 2) % 3);
  for (let i = 0; i < 3; i++) {
    const first = matrices[a + i];
    matrices[a + i] = cos * first + sin * matrices[b + i];
    matrices[b + i] = cos * matrices[b + i] - sin * first;
  }
}

/** Most programs write a joint's whole offset into its position channels, and some only the change in it. */
function offsetsKept({ joints, values }: Bvh): number[][] {
  let at = 0;
  return joints.map(({ offset, channels, parent }) => {
    const rest = [...offset];
    let [fromOffset, fromZero] = [0, 0];
    for (const { kind, axis } of channels) {
      const value = values[at++];
      if (kind !== 'position') continue;
      rest[axis] = 0;
      fromOffset += Math.abs(value - offset[axis]);
      fromZero += Math.abs(value);
    }
    return parent < 0 || fromOffset <= fromZero ? rest : offset;
  });
}

/** Where the joints `wanted` are, in the file's own axes and unit: x, y and z by frame and joint. */
export function placesOf(bvh: Bvh, wanted: readonly number[]): Float64Array {
  const { joints, frames, values } = bvh;
  const needed = new Set<number>();
  for (const joint of wanted)
    for (let above = joint; above >= 0; above = joints[above].parent) needed.add(above);
  const offsets = offsetsKept(bvh);
  // Twelve numbers for each joint, after those of the world: its axes, and then its place.
  const matrices = new Float64Array(12 * (joints.length + 1));
  matrices[0] = matrices[4] = matrices[8] = 1;
  const places = new Float64Array(3 * frames * wanted.length);
  for (let frame = 0, at = 0; frame < frames; frame++) {
    joints.forEach(({ parent, channels }, joint) => {
      const first = at;
      at += channels.length;
      if (!needed.has(joint)) return;
      const [own, above] = [12 * (joint + 1), 12 * (parent + 1)];
      const move = (axis: number, by: number): void => {
        for (let i = 0; i < 3; i++) matrices[own + 9 + i] += matrices[above + 3 * axis + i] * by;
      };
      matrices.copyWithin(own, above, above + 12);
      offsets[joint].forEach((by, axis) => move(axis, by));
      channels.forEach(({ kind, axis }, i) => {
        if (kind === 'position') move(axis, values[first + i]);
        else if (kind === 'rotation') turn(matrices, own, axis, values[first + i] % 360);
      });
    });
    wanted.forEach((joint, i) => {
      const from = 12 * (joint + 1) + 9;
      places.set(matrices.subarray(from, from + 3), 3 * (frame * wanted.length + i));
    });
  }
  return places;
}
