import type { Bounds, Point } from './shapes.ts';

/** The part of a segment that lies within the bounds, if any. */
export function clipSegment(a: Point, b: Point, bounds: Bounds): [Point, Point] | null {
  let from = 0;
  let to = 1;
  for (const axis of [0, 1]) {
    const run = b[axis] - a[axis];
    const [low, high] = [bounds[axis] - a[axis], bounds[axis + 2] - a[axis]];
    if (run === 0) {
      if (low > 0 || high < 0) return null;
      continue;
    }
    from = Math.max(from, Math.min(low / run, high / run));
    to = Math.min(to, Math.max(low / run, high / run));
  }
  const at = (share: number): Point => [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
  return from < to ? [from === 0 ? a : at(from), to === 1 ? b : at(to)] : null;
}
