import { endsOf, segmentsOf, type Segment } from '../geometry/lines.ts';
import { distance, nearestOnSegment } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { axisThrough, coincide, fromAxis } from './points.ts';

export const isLoop = (line: readonly Point[]): boolean => line.length > 3 && coincide(...endsOf(line));

export const gapToSide = (point: Point, [a, b]: Segment): number =>
  distance(point, nearestOnSegment(point, a, b));

export const withoutStutter = (line: readonly Point[]): Point[] =>
  line.filter((point, i) => i === 0 || !coincide(point, line[i - 1]));

/** The part of a line between two distances along it. */
export function stretchOf(line: readonly Point[], from: number, to: number): Point[] {
  const points: Point[] = [];
  let start = 0;
  for (const [a, b] of segmentsOf(line)) {
    const end = start + distance(a, b);
    if (end >= from && start <= to) {
      const axis = axisThrough(a, b);
      points.push(from > start ? fromAxis(axis, [from - start, 0]) : a);
      points.push(to < end ? fromAxis(axis, [to - start, 0]) : b);
    }
    start = end;
  }
  return withoutStutter(points);
}
