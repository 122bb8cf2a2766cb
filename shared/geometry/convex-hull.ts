import { side } from './measure.ts';
import type { Point, Ring } from './shapes.ts';

/** Anticlockwise, without points that lie on a side. By Andrew's monotone chain. */
export function convexHull(points: readonly Point[]): Ring {
  const chain = (ordered: readonly Point[]): Point[] => {
    const kept: Point[] = [];
    for (const point of ordered) {
      while (kept.length > 1 && side(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...chain(sorted), ...chain(sorted.toReversed())];
}
