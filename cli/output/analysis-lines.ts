import {
  CRITICAL_DENSITY,
  type Analysis,
  type AreaSeries,
  type CongestedPlace,
  type Flow,
  type Spread,
} from '../../shared/analysis/analysis.ts';
import type { Comparison, Difference } from '../../shared/analysis/compare.ts';
import { meansOver, whileOccupied, type AreaMeans } from '../../shared/analysis/fundamental-diagram.ts';
import type { SingleFile } from '../../shared/analysis/single-file.ts';
import { counted, duration, figure, table } from './terminal-text.ts';

const MOST_ROWS = 12;

type Row = [label: string, value: string];

function section(title: string, rows: Row[]): string[] {
  const more = rows.length > MOST_ROWS ? [`  … and ${rows.length - MOST_ROWS} more; --json lists all`] : [];
  return rows.length === 0 ? [] : ['', title, ...table(rows.slice(0, MOST_ROWS)), ...more];
}

const spreadRow = (label: string, spread: Spread | null): Row[] =>
  spread
    ? [
        [
          label,
          `mean ${figure(spread.mean, 1)} s, median ${figure(spread.median, 1)} s, 95 % within ${figure(spread.p95, 1)} s, longest ${figure(spread.max, 1)} s`,
        ],
      ]
    : [];

function flowRow({ title, count, steady, width, peakFlow }: Flow): Row {
  const perMetre = steady && width ? ` (${figure(steady.flow / width, 2)} per metre)` : '';
  const rate = steady
    ? `, at ${figure(steady.flow, 2)} persons/s${perMetre}, peak ${figure(peakFlow, 1)}`
    : '';
  return [title, `${figure(count)}${rate}`];
}

const meansText = ({ density, speed }: AreaMeans): string =>
  `${figure(density, 2)} persons/m²${speed === null ? '' : ` at ${figure(speed, 2)} m/s`}`;

function areaRow({ title, samples }: AreaSeries, flows: Flow[]): Row {
  const occupied = whileOccupied(samples);
  const lines = flows.filter(({ width }) => width !== null);
  const steady = lines.length === 1 ? lines[0].steady : null;
  const during = steady
    ? `; during the steady flow, ${meansText(meansOver(samples, steady.from, steady.to))}`
    : '';
  return [title, `${meansText(occupied)}, peak ${figure(occupied.peakDensity, 2)}${during}`];
}

const placeRow = (
  { at, near, personSeconds, peakDensity, fromSeconds, toSeconds }: CongestedPlace,
  i: number,
): Row => [
  `${i + 1}. ${near ? `near ${near.title}` : 'in the open'}`,
  `${figure(personSeconds / 60, 1)} person-minutes at [${at.map((metres) => metres.toFixed(1)).join(', ')}], from ${figure(fromSeconds)} to ${figure(toSeconds)} s, peak ${figure(peakDensity, 1)} persons/m²`,
];

export function analysisLines(analysis: Analysis): string[] {
  const { people, fromSeconds, toSeconds, clearance, flows, areas, crowding, congested } = analysis;
  const { peak, critical } = crowding;
  const exposure = `${counted(critical.people, 'person', 'people')}, the longest for ${figure(critical.longestSeconds)} s`;
  return [
    `${counted(people, 'person', 'people')} over ${duration(toSeconds - fromSeconds)}.`,
    ...table([
      ...clearance.shares.map(({ share, seconds }): Row => [
        `${100 * share} % safe`,
        seconds === null ? 'never' : duration(seconds),
      ]),
      ...spreadRow('Travel', analysis.travelSeconds),
      ...spreadRow('Queueing', analysis.queueSeconds),
      ['Peak density', peak ? `${figure(peak.density, 1)} persons/m² at ${figure(peak.seconds)} s` : 'none'],
      [`Above ${CRITICAL_DENSITY} persons/m²`, critical.people > 0 ? exposure : 'nobody'],
    ]),
    ...section('Gates, lines and exits', flows.toSorted((a, b) => b.count - a.count).map(flowRow)),
    ...section(
      'Measuring areas, while occupied',
      areas.map((area) => areaRow(area, flows)),
    ),
    ...section('Congested places', congested.map(placeRow)),
  ];
}

export function singleFileLines(found: SingleFile | null | undefined): string[] {
  if (!found) return found === null ? ['', 'Single file: nobody was seen.'] : [];
  const { density, speed, flow } = found;
  return [
    '',
    `Single file: ${figure(density, 2)} persons/m at ${figure(speed, 2)} m/s, so ${figure(flow, 2)} persons/s.`,
  ];
}

function change({ a, b, difference, unit }: Difference): string {
  const [first, second] = [a, b].map((value) => (value === null ? 'none' : figure(value, 2)));
  const by = difference === null ? '' : ` (${difference < 0 ? '-' : '+'}${figure(Math.abs(difference), 2)})`;
  return `${first} → ${second} ${unit}${by}`;
}

export const comparisonLines = ({ figures, places }: Comparison, rival: string): string[] => [
  ...section(
    `From this run to ${rival}`,
    figures.map((one) => [one.title, change(one)]),
  ),
  ...section(
    'By gate, line and exit',
    places
      .toSorted((a, b) => Math.abs(b.count.difference ?? 0) - Math.abs(a.count.difference ?? 0))
      .map(({ title, count, flow }) => [title, `${change(count)}; ${change(flow)}`]),
  ),
];
