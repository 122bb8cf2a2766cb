import { distance, nearestOnSegment } from './measure.ts';
import type { Point } from './shapes.ts';

/** Douglas and Peucker's: keeps both ends, and strays at most `tolerance` from the line. */
export function simplifyLine(line: readonly Point[], tolerance: number): Point[] {
  const kept = [0];
  const pending = [line.length - 1];
  while (pending.length > 0) {
    const [from, to] = [kept[kept.length - 1], pending[pending.length - 1]];
    let [farthest, most] = [from, tolerance];
    for (let i = from + 1; i < to; i++) {
      const gap = distance(line[i], nearestOnSegment(line[i], line[from], line[to]));
      if (gap > most) [farthest, most] = [i, gap];
    }
    if (farthest === from) kept.push(...pending.splice(-1));
    else pending.push(farthest);
  }
  return kept.map((i) => line[i]);
}
