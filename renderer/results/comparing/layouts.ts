// What two runs of different layouts are compared by, beyond their analyses.
import type { Difference } from '../../../shared/analysis/compare.ts';
import type { DrillResult } from '../../../shared/drill/result.ts';
import { catalogueOf } from '../../../shared/editing/catalogue.ts';
import { boundsOf } from '../../../shared/geometry/measure.ts';
import type { Bounds } from '../../../shared/geometry/shapes.ts';
import type { Layer } from '../../../shared/project/layers.ts';
import type { Site } from '../../../shared/project/site.ts';
import { titleOf } from '../../store/subjects.ts';
import { linesOf } from '../../viewport/subjects.ts';

/** Metres round a change in which its effect is looked for. */
const MARGIN = 20;

const outlinesIn = (site: Site): Map<string, ReturnType<typeof linesOf>> =>
  new Map(
    catalogueOf(site, [])
      .all.map(linesOf)
      .map((lines) => [JSON.stringify(lines), lines]),
  );

/** The surroundings of all that was added, removed or moved. Null if the plans are the same. */
export function changedBounds(first: Site, second: Site): Bounds | null {
  const [a, b] = [outlinesIn(first), outlinesIn(second)];
  const points = [...a, ...b].flatMap(([key, lines]) => (a.has(key) && b.has(key) ? [] : lines.flat()));
  if (points.length === 0) return null;
  const [west, south, east, north] = boundsOf(points);
  return [west - MARGIN, south - MARGIN, east + MARGIN, north + MARGIN];
}

type Visited = DrillResult['attractors'];

export const compareVisits = (first: Visited, second: Visited, layers: readonly Layer[]): Difference[] =>
  Object.keys({ ...first, ...second }).map((id) => {
    const [a, b] = [first, second].map((visited) => visited?.[id]?.visits ?? null);
    const title = titleOf(layers.find((layer) => layer.id === id) ?? { id });
    return { key: id, title, unit: 'people', a, b, difference: a === null || b === null ? null : b - a };
  });
