import type { Point } from '../../shared/geometry/shapes.ts';

export const pathOf = (points: readonly Point[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;

export interface Picking {
  pose: number;
  onPick: (pose: number) => void;
}
