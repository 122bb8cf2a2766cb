// Snap rounding (Hobby): bends segments by under a millimetre so that they meet only at their ends.
import { indexBoxes, type BoxSearch } from '../../geometry/box-index.ts';
import { side } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { indexSegments, type Segment } from './segments.ts';

export interface Arrangement {
  points: Point[];
  pieces: { from: number; to: number; owner: number }[];
}

const searchAlong = (search: BoxSearch, { a, b }: Segment): number[] =>
  search(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]));

export function snapSegments(segments: readonly Segment[]): Arrangement {
  const points = distinct([...segments.flatMap(({ a, b }) => [a, b]), ...crossings(segments)]);
  const search = indexBoxes(points.length, (i) => [points[i][0], points[i][1], points[i][0], points[i][1]]);
  const pieces: Arrangement['pieces'] = [];
  for (const segment of segments) {
    const { a, b, owner } = segment;
    const along = (i: number): number =>
      (points[i][0] - a[0]) * (b[0] - a[0]) + (points[i][1] - a[1]) * (b[1] - a[1]);
    const stops = searchAlong(search, segment)
      .filter((i) => passesPixel(segment, points[i]))
      .toSorted((i, j) => along(i) - along(j));
    for (let i = 1; i < stops.length; i++) pieces.push({ from: stops[i - 1], to: stops[i], owner });
  }
  return { points, pieces };
}

function distinct(points: Point[]): Point[] {
  const sorted = points.toSorted((p, q) => p[0] - q[0] || p[1] - q[1]);
  return sorted.filter((p, i) => i === 0 || p[0] !== sorted[i - 1][0] || p[1] !== sorted[i - 1][1]);
}

function crossings(segments: readonly Segment[]): Point[] {
  const search = indexSegments(segments);
  const found: Point[] = [];
  segments.forEach((segment, i) => {
    const { a, b } = segment;
    for (const j of searchAlong(search, segment)) {
      if (j <= i) continue;
      const { a: c, b: d } = segments[j];
      const before = side(c, d, a);
      const after = side(c, d, b);
      if (before * after >= 0 || side(a, b, c) * side(a, b, d) >= 0) continue;
      found.push([
        a[0] + Math.round(((b[0] - a[0]) * before) / (before - after)),
        a[1] + Math.round(((b[1] - a[1]) * before) / (before - after)),
      ]);
    }
  });
  return found;
}

/** Whether the line meets the square that rounds to `centre`. As in `Math.round`, it lacks its upper sides. */
function passesPixel({ a, b }: Segment, centre: Point): boolean {
  const offset = side(a, b, centre);
  const reach = (Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1])) / 2;
  return Math.abs(offset) < reach || (Math.abs(offset) === reach && offset * (b[1] - a[1]) < 0);
}
