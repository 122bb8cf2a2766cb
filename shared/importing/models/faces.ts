import type { Vector } from '../../geometry/vectors.ts';

/** The steepest ground that people climb, as rise over run: 40°, a little more than a stair. */
export const STEEPEST = 0.84;

/** The normal of the triangle that starts at number `at`, as long as twice its area. */
export function crossOf(t: ArrayLike<number>, at: number): Vector {
  const ux = t[at + 3] - t[at];
  const uy = t[at + 4] - t[at + 1];
  const uz = t[at + 5] - t[at + 2];
  const vx = t[at + 6] - t[at];
  const vy = t[at + 7] - t[at + 1];
  const vz = t[at + 8] - t[at + 2];
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

/** Whichever way it is wound, since exporters do not agree. */
export const isGentle = ([x, y, z]: Vector): boolean => x * x + y * y < (STEEPEST * z) ** 2;
