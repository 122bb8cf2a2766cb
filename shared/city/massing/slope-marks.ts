import { distance } from '../../geometry/measure.ts';
import { sidesOf, type Point } from '../../geometry/shapes.ts';
import type { Slope } from '../../project/site.ts';
import { between, dot, leftOf, step, towards } from '../district/vectors.ts';

export type Stroke = [Point, Point];

/** Metres from one tread to the next, unless that would make more than the most. */
const GOING = 0.3;
const MOST_TREADS = 400;

/** An architect's marks: an arrow that points uphill, and on a stair the treads. */
export function slopeMarks({ kind, area, up: [foot, top] }: Slope): Stroke[] {
  if (distance(foot, top) === 0) return [];
  const uphill = towards(foot, top);
  const barb = Math.min(0.5, distance(foot, top) / 4);
  const [tail, tip] = [between(foot, top, 0.1), between(foot, top, 0.9)];
  const barbs = [-0.6, 0.6].map((side): Stroke => [
    tip,
    step(step(tip, uphill, -barb), leftOf(uphill), side * barb),
  ]);
  return [[tail, tip], ...barbs, ...(kind === 'stair' ? treads(area, uphill) : [])];
}

function treads(area: Point[], uphill: Point): Stroke[] {
  const levelOf = ([x, y]: Point): number => dot([x - area[0][0], y - area[0][1]], uphill);
  const levels = area.map(levelOf).toSorted((a, b) => a - b);
  const [lowest, run] = [levels[0], levels[levels.length - 1] - levels[0]];
  const count = Math.min(MOST_TREADS, Math.round(run / GOING));
  const strokes: Stroke[] = [];
  for (let tread = 1; tread < count; tread++) {
    const level = lowest + (run * tread) / count;
    const ends = sidesOf(area)
      .filter(([a, b]) => levelOf(a) > level !== levelOf(b) > level)
      .map(([a, b]) => between(a, b, (level - levelOf(a)) / (levelOf(b) - levelOf(a))))
      .toSorted((a, b) => dot([a[0] - b[0], a[1] - b[1]], leftOf(uphill)));
    for (let i = 0; i + 1 < ends.length; i += 2) strokes.push([ends[i], ends[i + 1]]);
  }
  return strokes;
}
