import { summariseSite } from '../../city/summary.ts';
import { distance } from '../../geometry/measure.ts';
import { sidesOf } from '../../geometry/shapes.ts';
import { markup, type Markup, type Part } from '../../markup/markup.ts';
import { sumOf } from '../../maths/numbers.ts';
import { assumedExits } from '../assumed-exits.ts';
import { closuresOf } from '../closures.ts';
import type { Canvas } from '../figures/canvas.ts';
import { layerFigures } from '../figures/layers.ts';
import { markOf, planFigure } from '../figures/plan.ts';
import { alarming, table, tag } from '../parts.ts';
import type { Report } from '../report.ts';
import { counted, figure, people, titleOf } from '../words.ts';

export function siteSection(report: Report, canvas: Canvas): Markup {
  const { site, work } = report;
  const {
    buildings,
    walkableArea,
    extent: [minX, minY, maxX, maxY],
  } = summariseSite(site);
  const { georeference, attribution } = work.project.site;
  const closures = closuresOf(report.scenario);
  const assumed = new Set(assumedExits(work.project).map(({ id }) => id));
  const row = (
    kind: Parameters<typeof markOf>[0],
    label: string,
    item: { id: string },
    i: number,
    more = '',
  ): Part[] => {
    const closed = kind !== 'measuringArea' && closures.get(item.id);
    return [tag(markOf(kind, i)), titleOf(item), [label + more, closed && [', ', alarming(closed)]]];
  };
  const key = [
    ...site.exits.map((exit, i) =>
      row('exit', 'Exit', exit, i, assumed.has(exit.id) ? ', assumed at the plan’s edge' : ''),
    ),
    ...site.gates.map((gate, i) => {
      const width = sumOf(
        sidesOf(gate.line)
          .slice(0, -1)
          .map(([a, b]) => distance(a, b)),
      );
      const limits = `${gate.direction === 'both' ? '' : ', one way'}${gate.rate === undefined ? '' : `, at most ${figure(gate.rate, 3)} persons/s`}`;
      return row('gate', `Gate, drawn ${figure(width, 2)} m wide`, gate, i, limits);
    }),
    ...site.assemblyAreas.map((area, i) =>
      row(
        'assemblyArea',
        'Assembly area',
        area,
        i,
        area.capacity === undefined ? '' : ` for ${people(area.capacity)}`,
      ),
    ),
    ...site.countingLines.map((line, i) => row('countingLine', 'Counting line', line, i)),
    ...site.measuringAreas.map((area, i) => row('measuringArea', 'Measuring area', area, i)),
  ];
  const layers = layerFigures(canvas, report);
  return markup`<div class="whole">${planFigure(canvas, report)}
<p class="note">${figure(maxX - minX, 1)} by ${figure(maxY - minY, 1)} m, with ${buildings > 0 && `${counted(buildings, 'building')} and `}${figure(walkableArea)} m² of walkable ground.
${georeference ? `North is that of the map grid ${georeference.crs}.` : 'The site is not tied to the earth, so north is the top of its plan.'} ${attribution.join(' · ')}</p></div>
${table('Key to the plan', ['Mark', 'Name', 'What it is'], key)}
${layers.length > 0 && markup`<div class="pair">${layers}</div>`}`;
}
