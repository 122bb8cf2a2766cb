import { CRITICAL_DENSITY, type CongestedPlace } from '../../analysis/analysis.ts';
import { LEVELS } from '../../analysis/levels.ts';
import { MAP_KINDS, type MapName } from '../../analysis/maps/kinds.ts';
import { markup, type Markup, type Part } from '../../markup/markup.ts';
import { sumOf } from '../../maths/numbers.ts';
import { HALF, WIDE, type Canvas } from '../figures/canvas.ts';
import { mapLegend, mapView } from '../figures/maps.ts';
import { block, table, tag } from '../parts.ts';
import type { Report } from '../report.ts';
import { coordinates, figure, fixed, percent, seconds } from '../words.ts';

/** Metres. On a larger site a queue is too small to read, and the worst are shown again, this far each way. */
const [LARGE_SITE, CLOSE_UP] = [150, 20];

const placeName = ({ near, at }: CongestedPlace): string => near?.title ?? coordinates(at);

export function crowding({ analysis, work }: Report, canvas: Canvas): Markup {
  const {
    congested,
    crowding: { levels, critical },
  } = analysis;
  const [minX, minY, maxX, maxY] = canvas.bounds;
  const isLarge = Math.max(maxX - minX, maxY - minY) > LARGE_SITE;
  const labels = congested.map(({ at }, i) => ({ text: String(i + 1), at }));
  const credit = work.project.site.attribution.join(' · ');
  function map(name: MapName): Markup {
    const { legend } = MAP_KINDS[name];
    const view = mapView(canvas, analysis, name, {
      title: legend.title,
      size: [WIDE, isLarge ? 640 : 340],
      labels: name === 'peakDensity' ? labels : [],
    });
    return block(
      `${legend.title} (${legend.note})`,
      markup`<figure>${view}${mapLegend(legend)}</figure>${credit && markup`<p class="note">${credit}</p>`}`,
    );
  }
  const closeUps = congested.slice(0, isLarge ? 4 : 0).map((place, i) => {
    const [x, y] = place.at;
    const title = `${i + 1}. ${placeName(place)}`;
    const view = mapView(canvas, analysis, 'peakDensity', {
      title,
      size: [HALF, 225],
      labels,
      bounds: [x - CLOSE_UP, y - 0.6 * CLOSE_UP, x + CLOSE_UP, y + 0.6 * CLOSE_UP],
    });
    return markup`<figure><p>${title}</p>${view}</figure>`;
  });
  const rows = congested.map((place, i): Part[] => [
    markup`${tag(String(i + 1))} ${placeName(place)}`,
    figure(place.personSeconds),
    figure(place.squareMetres),
    fixed(place.peakDensity, 1),
    seconds(place.criticalSeconds),
    `${figure(place.fromSeconds)} to ${figure(place.toSeconds)}\u00a0s`,
  ]);
  return markup`${map('peakDensity')}
<p class="note">Density is the head count in about 5 m² of the ground that can be seen from a spot, taken about once a second. Nobody came near blank ground.</p>
${table('Congested places, worst first', ['Near', '#Person-seconds', '#Area, m²', '#Peak, per m²', `#Time above ${CRITICAL_DENSITY}`, '#When'], rows, `They are ranked by the time that people spent there queueing, or above ${CRITICAL_DENSITY} persons/m². The numbers are those on the map.`) ?? block('Congested places', markup`<p>None.</p>`)}
${closeUps.length > 0 && block('Peak density at the worst places (people/m²)', markup`<div class="pair">${closeUps}</div><figure>${mapLegend(MAP_KINDS.peakDensity.legend)}</figure>`)}
${map('walkwayLevel')}
${
  sumOf(levels) > 0 &&
  table(
    'Share of people’s time at each of Fruin’s levels',
    LEVELS.map((level) => `#${level}`),
    [levels.map((own) => percent(own / sumOf(levels)))],
  )
}
${critical.people > 0 && map('criticalSeconds')}`;
}
