import { walkableGround } from '../../city/walkable.ts';
import { boundsOf } from '../../geometry/measure.ts';
import { union } from '../../geometry/regions.ts';
import { ringsOf, solid, type Point, type Ring } from '../../geometry/shapes.ts';
import type { Project } from '../../project/project.ts';
import { roundBelow } from '../../markup/axis.ts';
import { legend, markup, pathThrough, pixel, type Markup } from '../../markup/markup.ts';

const [WIDTH, MOST_HEIGHT, MARGIN, SCALE_BAR] = [420, 250, 8, 22];

/** The site from above, with where people start in any of its scenarios. */
export function planFigure({ site, scenarios }: Project, paths: Point[][]): Markup {
  const [minX, minY, maxX, maxY] = boundsOf(site.boundary);
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (maxX - minX),
    (MOST_HEIGHT - MARGIN - SCALE_BAR) / (maxY - minY),
  );
  const left = (WIDTH - scale * (maxX - minX)) / 2;
  const height = Math.ceil(MARGIN + scale * (maxY - minY) + SCALE_BAR);
  const place = ([x, y]: Point): Point => [left + scale * (x - minX), MARGIN + scale * (maxY - y)];
  const lines = (all: Point[][]): string => all.map((line) => pathThrough(line.map(place))).join('');
  const rings = (all: Ring[]): string => all.map((ring) => `${lines([ring])}Z`).join('');
  const areas = (items: { area: Ring }[]): string => rings(items.map(({ area }) => area));

  const crowds = scenarios.flatMap((scenario) => scenario.crowds);
  const starts = union(crowds.flatMap(({ area }) => (area ? [solid(area)] : [])));
  const people = scenarios[0].crowds.flatMap(({ positions }) => positions ?? []);
  const [patch, stroke] = ['M1 1h20v8H1Z', 'M0 5h22'];
  const layers = [
    { kind: 'start', label: 'Start', sample: patch, shape: rings(starts.flatMap(ringsOf)) },
    { kind: 'stair', label: 'Stair', sample: patch, shape: areas(site.slopes) },
    { kind: 'exit', label: 'Exit', sample: patch, shape: areas(site.exits) },
    { kind: 'track', label: 'Path', sample: stroke, shape: lines(paths) },
    { kind: 'person', label: 'Person', sample: 'M11 5h0', shape: lines(people.map((at) => [at, at])) },
    { kind: 'meter', label: 'Measuring area', sample: patch, shape: areas(site.measuringAreas) },
    {
      kind: 'count',
      label: 'Counted at',
      sample: stroke,
      shape: lines([...site.gates, ...site.countingLines].map(({ line }) => line)),
    },
  ].filter(({ shape }) => shape !== '');

  const floor = rings(walkableGround(site).flatMap(ringsOf));
  const metres = roundBelow((maxX - minX) / 3);
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="Plan">
<path class="floor" d="${floor}"/>
${layers.map(({ kind, shape }) => markup`<path class="${kind}" d="${shape}"/>`)}
<path class="wall" d="${floor}"/>
<path class="wall" d="M${pixel(left)} ${height - 10}v4h${pixel(scale * metres)}v-4"/>
<text class="begin" x="${pixel(left + scale * metres + 6)}" y="${height - 4}">${metres} m</text>
</svg>${legend(layers.map(({ kind, label, sample }) => [markup`<path class="${kind}" d="${sample}"/>`, label]))}</figure>`;
}
