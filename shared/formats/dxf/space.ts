import { cross, type Vector } from '../../geometry/vectors.ts';
import { numberOf, type Groups } from './records.ts';

/** Where the x, y and z axes of an inner space point, and where its origin lies. */
export type Frame = [x: Vector, y: Vector, z: Vector, origin: Vector];

export const WORLD: Frame = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, 0],
];

const turn = ([a, b, c]: Frame, [x, y, z]: Vector): Vector => [
  a[0] * x + b[0] * y + c[0] * z,
  a[1] * x + b[1] * y + c[1] * z,
  a[2] * x + b[2] * y + c[2] * z,
];

export function carry(frame: Frame, point: Vector): Vector {
  if (frame === WORLD) return point;
  const [x, y, z] = turn(frame, point);
  return [x + frame[3][0], y + frame[3][1], z + frame[3][2]];
}

export const within = (outer: Frame, [x, y, z, origin]: Frame): Frame => [
  turn(outer, x),
  turn(outer, y),
  turn(outer, z),
  carry(outer, origin),
];

export const shifted = (frame: Frame, by: Vector): Frame => [frame[0], frame[1], frame[2], carry(frame, by)];

function unit([x, y, z]: Vector): Vector {
  const size = Math.hypot(x, y, z);
  return size === 0 ? WORLD[2] : [x / size, y / size, z / size];
}

/** The groups `code`, `code` + 10 and `code` + 20. */
export const vectorOf = (groups: Groups, code: number, fallback = NaN): Vector => [
  numberOf(groups, code, fallback),
  numberOf(groups, code + 10, fallback),
  numberOf(groups, code + 20, 0),
];

export const extrusionOf = (groups: Groups): Vector =>
  unit([numberOf(groups, 210, 0), numberOf(groups, 220, 0), numberOf(groups, 230, 1)]);

/** The plane that an entity is drawn in, by DXF's "arbitrary axis algorithm". From below, x runs west. */
export function planeOf(groups: Groups): Frame {
  const z = extrusionOf(groups);
  if (z[0] === 0 && z[1] === 0 && z[2] === 1) return WORLD;
  const nearPole = Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64;
  const x = unit(cross(nearPole ? WORLD[1] : WORLD[2], z));
  return [x, cross(z, x), z, WORLD[3]];
}
