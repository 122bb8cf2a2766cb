// Kerbs, gutters and centre lines. Each is laid for all roads before the next, so they merge at junctions.
import { distance } from '../../../shared/geometry/measure.ts';
import { band } from '../../../shared/geometry/regions.ts';
import { solid, type Point, type Polygon } from '../../../shared/geometry/shapes.ts';
import { sumOf } from '../../../shared/maths/numbers.ts';
import type { Road } from '../../../shared/project/site.ts';

/** Metres. */
const KERB = 0.22;
const GUTTER = 0.25;
const BAR = 0.5;
const DASH = { length: 2, period: 6, width: 0.14, narrowestRoad: 7 };

const MOST_BARS = 100;

/** None lies near an end, where another road may cross. */
function dashesAlong({ line, width }: Road): Polygon[] {
  if (width < DASH.narrowestRoad) return [];
  const lengths = line.slice(1).map((end, i) => distance(line[i], end));
  const total = sumOf(lengths);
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

/** A zebra's bars, each as long as the crossing is wide. */
function barsOf({ line, width }: Road): Polygon[] {
  return line.slice(1).flatMap((end, i) => {
    const [[x, y], metres] = [line[i], distance(line[i], end)];
    const bars = Math.min(MOST_BARS, Math.round(metres / (2 * BAR)));
    const at = (share: number): Point => [x + (end[0] - x) * share, y + (end[1] - y) * share];
    return Array.from({ length: bars }, (_, bar) =>
      band([at((bar + 0.25) / bars), at((bar + 0.75) / bars)], width),
    ).flat();
  });
}

export function roadways(all: readonly Road[]): Record<'kerb' | 'gutter' | 'road' | 'dashes', Polygon[]> {
  const roads = all.filter(({ kind }) => kind === 'road');
  const widened = (metres: number): Polygon[] =>
    roads.flatMap(({ line, width }) => band(line, Math.max(width / 2, width + 2 * metres)));
  return {
    kerb: widened(KERB),
    gutter: widened(0),
    road: widened(-GUTTER),
    dashes: [...roads.flatMap(dashesAlong), ...all.filter(({ kind }) => kind === 'crossing').flatMap(barsOf)],
  };
}
