import type { Metrics } from '../../shared/lab/metrics.ts';
import { nameOf, type Entry } from '../../shared/lab/orders.ts';
import type { Ranking } from '../../shared/lab/ranking.ts';
import { MEASURES } from '../../shared/navigation/adaptive/routes/graph.ts';
import { counted, figure } from './terminal-text.ts';

const HEADINGS = ['Seeding, container, expansion', 'Rectangles', 'Size', 'Aspect', ...MEASURES, 'Detour'];

const rowOf = (
  name: string,
  { rectangles, meanSize, meanAspect, meanSquareError, detour }: Metrics,
): string[] => [
  name,
  figure(rectangles),
  meanSize.toFixed(1),
  meanAspect.toFixed(2),
  ...MEASURES.map((measure) => figure(meanSquareError[measure], meanSquareError[measure] < 100 ? 1 : 0)),
  `${(100 * detour).toFixed(1)} %`,
];

export function labLines({ map, quadtree }: Ranking, listed: Entry[]): string[] {
  const rows = [HEADINGS, ...listed.map((entry) => rowOf(nameOf(entry), entry)), rowOf('quadtree', quadtree)];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const [first] = listed;
  return [
    `${map.columns} × ${map.rows} cells of ${figure(map.cell, 2)} m, of which ${figure(map.walkable)} are walkable.`,
    '',
    ...rows.map((row) =>
      row.map((text, i) => (i === 0 ? text.padEnd(widths[i]) : text.padStart(widths[i]))).join('  '),
    ),
    '',
    'Size is in cells. Under each distance measure stands its mean square error, in m².',
    `The first needs ${counted(first.rectangles, 'rectangle')}: ${figure((100 * first.rectangles) / quadtree.rectangles)} % of the quadtree's cells.`,
  ];
}
