import { INTERVAL, type Flow } from '../../analysis/analysis.ts';
import type { Point } from '../../geometry/shapes.ts';
import { markup, type Markup, type Part } from '../../markup/markup.ts';
import { plotFigure, type Series } from '../../markup/plot.ts';
import { WIDE } from '../figures/canvas.ts';
import { markOf } from '../figures/plan.ts';
import { headline } from '../headlines.ts';
import { alarming, block, table, tag } from '../parts.ts';
import type { Report } from '../report.ts';
import { figure, fixed, NONE, percent, seconds } from '../words.ts';
import { placeTitle } from './people.ts';
import { ENDINGS } from './spread.ts';

const ROLE_NAMES = {
  flee: 'Flee',
  shelter: 'Shelter',
  watch: 'Watch',
  respond: 'Respond',
  unaware: 'Never alarmed',
};

const pointsOf = (xs: number[], ys: number[]): Point[] => xs.map((x, i) => [x, ys[i]]);

function curve({ analysis: { clearance, crowding } }: Report): Markup {
  const series: Series[] = [
    { label: 'Still inside', points: pointsOf(clearance.seconds, clearance.inside), mark: 'line' },
    { label: 'Queueing', points: pointsOf(crowding.seconds, crowding.queueing), mark: 'line' },
    { label: 'Out or sheltered', points: pointsOf(clearance.seconds, clearance.safe), mark: 'line' },
  ];
  return block('Clearance curve', plotFigure({ x: 'Time, s', y: 'People', size: [WIDE, 230], series }));
}

function flowParts({ analysis, site }: Report): Part {
  const lists = {
    exit: site.exits,
    gate: site.gates,
    assemblyArea: site.assemblyAreas,
    countingLine: site.countingLines,
  };
  const markFor = ({ kind, id }: Flow): string =>
    kind === 'building'
      ? ''
      : markOf(
          kind,
          lists[kind].findIndex((item) => item.id === id),
        );
  const flows = analysis.flows.toSorted((a, b) => b.count - a.count);
  const busiest = flows.filter(({ count }) => count > 0).slice(0, 3);
  const series = busiest.map((flow): Series => ({
    label: `${markFor(flow)} ${flow.title}`,
    mark: 'line',
    points: flow.counts.flatMap((count, i) =>
      [i, i + 1].map((step): Point => [step * INTERVAL, (60 * count) / INTERVAL]),
    ),
  }));
  return [
    table(
      'Flows, busiest first',
      ['Place', '#People', '#First', '#Last', '#Steady, per min', '#Per m and min', '#Peak, per min'],
      flows.map((flow) => [
        markup`${tag(markFor(flow))} ${flow.title}`,
        figure(flow.count),
        seconds(flow.firstSeconds),
        seconds(flow.lastSeconds),
        fixed(flow.steady && 60 * flow.steady.flow, 0),
        fixed(flow.steady && flow.width ? (60 * flow.steady.flow) / flow.width : null, 0),
        fixed(60 * flow.peakFlow, 0),
      ]),
      `Steady flow is that between 20 % and 80 % of the passages, and needs ten. Per metre, it is divided by the line’s drawn length. The peak is that of the busiest ${INTERVAL} s.`,
    ),
    series.length > 0 &&
      block(
        `Flow at the busiest, in each ${INTERVAL} s`,
        plotFigure({ x: 'Time, s', y: 'Persons/min', size: [WIDE, 190], series }),
      ),
  ];
}

function incidentTables(report: Report): Part {
  const { roles, incidents = [], regions = {} } = report.result;
  const counts = (roles ? Object.entries(roles) : []).filter(([, { count }]) => count > 0);
  return [
    table(
      'Roles',
      ['Role', '#People', '#Out', '#Sheltered', '#Inside', '#Trapped'],
      counts.map(([role, { count, out, sheltered, inside, trapped, stays }]) => [
        ROLE_NAMES[role as keyof typeof ROLE_NAMES] + (stays ? ' (meant to stay)' : ''),
        ...[count, out, sheltered, inside, trapped].map((value) => figure(value)),
      ]),
    ),
    table(
      'Incidents',
      ['Incident', '#Began', '#In its zone', '#Zone clear after', '#Responders arrived', '#The first after'],
      incidents.map(({ name, at, endangered, zoneClearSeconds, responders, arrivalSeconds }, i) => [
        markup`${tag(markOf('incident', i))} ${name}`,
        seconds(at),
        figure(endangered),
        zoneClearSeconds === null ? alarming('Never') : seconds(zoneClearSeconds),
        responders > 0 ? `${figure(arrivalSeconds.length)} of ${figure(responders)}` : NONE,
        seconds(arrivalSeconds.at(0)),
      ]),
    ),
    table(
      'Painted regions',
      ['Region', '#Entered', '#Served', '#Mean wait'],
      Object.entries(regions).map(([id, { entered, served, meanWaitSeconds }]) => [
        placeTitle(report, id),
        figure(entered),
        figure(served),
        seconds(meanWaitSeconds),
      ]),
    ),
  ];
}

export function runSection(report: Report): Markup {
  const { result, analysis, study, site } = report;
  const { placed, out, sheltered, inside, trapped, staying } = result.people;
  const times = Object.entries({
    Travelling: analysis.travelSeconds,
    'Of which queueing': analysis.queueSeconds,
  });
  const ending =
    result.status === 'cleared'
      ? markup`It cleared after ${headline(report, 'clearance')}.`
      : alarming(`${ENDINGS[result.status]}, so it has no clearance time.`);
  const { shares } = analysis.clearance;
  return markup`<p>This section and the next show the run with seed ${result.seed}${study ? ', the study’s first' : ''}. ${ending}${!!result.alarmSeconds && ` The alarm was raised at ${seconds(result.alarmSeconds)}.`}</p>
${table('Head count at the end', ['#Placed', '#Out', '#Sheltered', '#Still inside', '#Of whom meant to stay', '#Trapped'], [[...[placed, out, sheltered, inside, staying].map((count) => figure(count)), trapped > 0 ? alarming(figure(trapped)) : 0]])}
${curve(report)}
${table(
  'When this share of those who are to leave was safe',
  shares.map(({ share }) => `#${percent(share)}`),
  [shares.map((one) => (one.seconds === null ? 'Never' : seconds(one.seconds)))],
  'These times and the next are read from frames 0.4 s apart.',
)}
${table(
  'Each person’s time, of those who arrived',
  ['', '#Mean', '#Median', '#95th pct.', '#Longest'],
  times.flatMap(([name, own]) =>
    own ? [[name, ...[own.mean, own.median, own.p95, own.max].map(seconds)]] : [],
  ),
)}
${flowParts(report)}${incidentTables(report)}
${table(
  'Measuring areas, while occupied',
  ['Area', '#Mean density, per m²', '#Peak', '#Mean speed, m/s'],
  site.measuringAreas.map(({ id, name }, i) => {
    const { meanDensity, peakDensity, meanSpeed } = result.measuringAreas[id];
    return [
      markup`${tag(markOf('measuringArea', i))} ${name || id}`,
      fixed(meanDensity, 2),
      fixed(peakDensity, 2),
      fixed(meanSpeed, 2),
    ];
  }),
)}`;
}
