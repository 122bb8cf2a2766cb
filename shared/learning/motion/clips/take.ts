// A clip without its skeleton: where a few points of the body are, whatever the joints were called.
import type { Vector } from '../../../geometry/vectors.ts';

export const POSES_PER_SECOND = 30;

export const SIDE_PARTS = ['hip', 'knee', 'ankle', 'toe', 'shoulder', 'elbow', 'wrist'] as const;

export type BodySide = Record<(typeof SIDE_PARTS)[number], Vector>;

/** Metres, with z up. */
export interface Body {
  /** The left, then the right. */
  sides: BodySide[];
  neck: Vector;
  head: Vector;
}

export interface Take {
  name: string;
  /** `POSES_PER_SECOND` of them. */
  bodies: Body[];
}

/** `Math.hypot` can differ between machines. */
export const sizeOf = ([x, y, z]: Vector): number => Math.sqrt(x * x + y * y + z * z);

export const midway = (a: Vector, b: Vector): Vector => [
  (a[0] + b[0]) / 2,
  (a[1] + b[1]) / 2,
  (a[2] + b[2]) / 2,
];

export const hipsOf = ({ sides }: Body): Vector => midway(sides[0].hip, sides[1].hip);
