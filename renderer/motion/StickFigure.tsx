import type { ReactNode } from 'react';
import type { Point } from '../../shared/geometry/shapes.ts';
import { BONE, POSE_SIZE, type Poses } from '../../shared/learning/motion/clips/poses.ts';
import { pathOf } from './path.ts';

/** A pose from its right side. The left limbs are the paler. */
export function StickFigure({ poses: { bones }, pose }: { poses: Poses; pose: number }): ReactNode {
  const chain = (from: Point, ...links: [bone: number, metres: number][]): Point[] => {
    const points = [from];
    for (const [bone, metres] of links) {
      const [[x, y], at] = [points[points.length - 1], POSE_SIZE * pose + 3 * bone];
      points.push([x + 100 * metres * bones[at], y - 100 * metres * bones[at + 2]]);
    }
    return points;
  };
  const [hips, shoulders, head] = chain([0, 0], [BONE.spine, 0.5], [BONE.head, 0.2]);
  const limbs = (side: number): string =>
    pathOf(chain(hips, [BONE.thigh + side, 0.42], [BONE.shin + side, 0.42], [BONE.foot + side, 0.14])) +
    pathOf(chain(shoulders, [BONE.arm + side, 0.28], [BONE.forearm + side, 0.27]));
  return (
    <svg className="stick-figure" viewBox="-70 -88 140 188" aria-hidden>
      <path d={limbs(0)} opacity={0.45} />
      <path d={limbs(1) + pathOf([hips, shoulders])} />
      <circle cx={head[0]} cy={head[1]} r={10} />
    </svg>
  );
}
