// Points and directions in three dimensions.

export type Vector = [x: number, y: number, z: number];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const times = ([x, y, z]: Vector, factor: number): Vector => [x * factor, y * factor, z * factor];

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The normal of a triangle, as long as twice its area. */
export const normalOf = ([a, b, c]: Vector[]): Vector => cross(minus(b, a), minus(c, a));
