// Kerbs, gutters and centre lines. Each is laid for all roads before the next, so they merge at junctions.
import { distance } from '../../../shared/geometry/measure.ts';
import { band } from '../../../shared/geometry/regions.ts';
import { solid, type Point, type Polygon } from '../../../shared/geometry/shapes.ts';
import type { Road } from '../../../shared/project/site.ts';

/** Metres. */
const KERB = 0.22;
const GUTTER = 0.25;
const DASH = { length: 2, period: 6, width: 0.14, narrowestRoad: 7 };

/** None lies near an end, where another road may cross. */
export function dashesAlong({ line, width }: Road): Polygon[] {
  if (width < DASH.narrowestRoad) return [];
  const lengths = line.slice(1).map((end, i) => distance(line[i], end));
  const total = lengths.reduce((sum, metres) => sum + metres, 0);
  const dashes: Polygon[] = [];
  let passed = 0;
  for (const [i, metres] of lengths.entries()) {
    const [[x, y], [toX, toY]] = [line[i], line[i + 1]];
    const [east, north] = [(toX - x) / metres, (toY - y) / metres];
    const at = (along: number, left: number): Point => [
      x + east * along - north * left,
      y + north * along + east * left,
    ];
    const first = Math.max(width, DASH.period * Math.ceil(passed / DASH.period)) - passed;
    const last = Math.min(metres, total - width - passed) - DASH.length;
    for (let from = first; from <= last; from += DASH.period) {
      const [to, half] = [from + DASH.length, DASH.width / 2];
      dashes.push(solid([at(from, -half), at(to, -half), at(to, half), at(from, half)]));
    }
    passed += metres;
  }
  return dashes;
}

export function roadways(all: readonly Road[]): Record<'kerb' | 'gutter' | 'road' | 'dashes', Polygon[]> {
  const roads = all.filter(({ kind }) => kind === 'road');
  const widened = (metres: number): Polygon[] =>
    roads.flatMap(({ line, width }) => band(line, Math.max(width / 2, width + 2 * metres)));
  return {
    kerb: widened(KERB),
    gutter: widened(0),
    road: widened(-GUTTER),
    dashes: roads.flatMap(dashesAlong),
  };
}
