import { drawnOn, linesOf, type Layer } from '../../formats/plan/plan.ts';
import { boundsOf, distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';

/** Of a whole preview: enough for a town's buildings, and quick to send and to draw. */
const MOST_POINTS = 120_000;

/** Detail under this share of a line's own size, or of the plan's, cannot be seen. */
const DETAIL = { line: 0.1, plan: 1 / 4000 };

function thinned(line: Point[], across: number): Point[] {
  const [west, south, east, north] = boundsOf(line);
  const step = Math.min(across * DETAIL.plan, Math.max(east - west, north - south) * DETAIL.line);
  const kept = line.slice(0, 1);
  for (let i = 1; i < line.length; i++) {
    if (i === line.length - 1 || distance(kept[kept.length - 1], line[i]) >= step) kept.push(line[i]);
  }
  return kept;
}

const pointsIn = (lines: Point[][]): number => lines.reduce((sum, line) => sum + line.length, 0);

/** For each layer. Where there is too much, the fullest layers show an even sample of their shapes. */
export function outlinesOf(layers: Layer[], across: number): Point[][][] {
  const all = layers.map((layer) =>
    drawnOn([layer])
      .flatMap(linesOf)
      .map((line) => thinned(line, across))
      .filter((line) => line.length > 1),
  );
  const sizes = all.map(pointsIn);
  let left = MOST_POINTS;
  [...all.keys()]
    .toSorted((a, b) => sizes[a] - sizes[b])
    .forEach((layer, rank) => {
      const share = Math.min(1, Math.max(0, left) / (all.length - rank) / (sizes[layer] || 1));
      all[layer] = all[layer].filter((_, i) => Math.floor(i * share) !== Math.floor((i - 1) * share));
      left -= pointsIn(all[layer]);
    });
  return all;
}
