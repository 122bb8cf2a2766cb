import type { Buckets } from '../../maths/buckets.ts';

/** In place of a triangle: a wall, or a person who is not on the ground. */
export const NOWHERE = -1;

/** An edge that lies on a line. `sign` is 1 if its own triangle is on the line's left, else -1. */
export interface LineEdge {
  line: number;
  sign: number;
}

/**
 * Triangles that cover exactly the ground on which a person's centre can be.
 * Edge `3t + k` of triangle `t` runs from corner `3t + k` to the next, anticlockwise.
 */
export interface Mesh {
  /** Vertices, in metres. */
  x: Float64Array;
  y: Float64Array;
  corners: Int32Array;
  /** The triangle beyond each edge, or `NOWHERE`. */
  across: Int32Array;
  /** The corners at each vertex. */
  fans: Buckets;
  /** Triangles that lie in the same zones share a patch. Patch 0 lies in none. */
  patch: Int32Array;
  patchZones: number[][];
  lineEdges: Map<number, LineEdge[]>;
  /** 1 for a triangle with an entry in `lineEdges`, which spares most look-ups. */
  touchesLine: Uint8Array;
}

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);

export const triangleOf = (edge: number): number => (edge / 3) | 0;

/** The same edge once its triangle has a new number, which may be `NOWHERE`. */
export function renumberEdge(edge: number, renumbered: Int32Array): number {
  const triangle = edge < 0 ? NOWHERE : renumbered[triangleOf(edge)];
  return triangle === NOWHERE ? NOWHERE : 3 * triangle + (edge % 3);
}

/** The mean of a value that is given per vertex. With `x` and `y`, the triangle's centre. */
export const meanAtCorners = ({ corners }: Mesh, values: Float64Array, triangle: number): number =>
  (values[corners[3 * triangle]] + values[corners[3 * triangle + 1]] + values[corners[3 * triangle + 2]]) / 3;

export function triangleArea({ x, y, corners }: Mesh, triangle: number): number {
  const a = corners[3 * triangle];
  const b = corners[3 * triangle + 1];
  const c = corners[3 * triangle + 2];
  return ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])) / 2;
}

/** Square metres. Triangles are only this small at narrow openings and corners, where the way turns quickly. */
const TIGHT = 0.15;

export const isTight = (mesh: Mesh, triangle: number): boolean => triangleArea(mesh, triangle) < TIGHT;
