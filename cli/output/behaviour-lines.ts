// What a drill with daily life, incidents or callback regions adds to its summary.
import type { DrillResult, IncidentFigures, RegionCount, RoleCount } from '../../shared/drill/result.ts';
import { duration, figure, table } from './terminal-text.ts';

type Row = [label: string, value: string];

const section = (title: string, rows: Row[]): string[] =>
  rows.length > 0 ? ['', title, ...table(rows)] : [];

function fates({ count, out, sheltered, inside, trapped, stays }: RoleCount): string {
  const parts = Object.entries({
    out,
    sheltered,
    [stays ? 'meant to stay' : 'still inside']: inside,
    trapped,
  });
  return `${figure(count)}: ${parts.flatMap(([fate, people]) => (people > 0 ? `${figure(people)} ${fate}` : [])).join(', ')}`;
}

function arrivals({ responders, arrivalSeconds }: IncidentFigures): string {
  const [first, last] = [0, -1].map((i) => figure(arrivalSeconds.at(i) ?? 0, 1));
  const times =
    arrivalSeconds.length === 0 ? '' : `, after ${first === last ? first : `${first} to ${last}`} s`;
  return `${figure(arrivalSeconds.length)} of ${figure(responders)} arrived${times}`;
}

function incidentLines(incident: IncidentFigures): string[] {
  const { name, at, endangered, zoneClearSeconds, responders } = incident;
  const rows: Row[] = [['In the danger zone', figure(endangered)]];
  if (endangered > 0)
    rows.push(['Zone clear after', zoneClearSeconds === null ? 'NOT CLEARED' : duration(zoneClearSeconds)]);
  if (responders > 0) rows.push(['Responders', arrivals(incident)]);
  return section(`${name}, at ${figure(at, 1)} s`, rows);
}

const doings = ({ entered, served, meanWaitSeconds, counts }: RegionCount): string =>
  [
    `${figure(entered)} entered`,
    ...(served > 0 ? [`${figure(served)} served`] : []),
    ...(meanWaitSeconds ? [`mean wait ${figure(meanWaitSeconds, 1)} s`] : []),
    ...Object.entries(counts).map(([name, count]) => `${name}: ${figure(count, 2)}`),
  ].join(', ');

/** Follows the headline, whose time counts from the start. */
export const alarmLines = ({ alarmSeconds, clearanceSeconds }: DrillResult): string[] =>
  alarmSeconds && clearanceSeconds !== null && clearanceSeconds >= alarmSeconds
    ? [
        `That is ${duration(clearanceSeconds - alarmSeconds)} after the alarm, at ${figure(alarmSeconds, 1)} s.`,
      ]
    : [];

export const behaviourLines = ({
  roles,
  incidents = [],
  attractors = {},
  regions = {},
}: DrillResult): string[] => [
  ...section(
    'People, by role',
    Object.entries(roles ?? {}).flatMap(([role, people]): Row[] =>
      people.count > 0 ? [[role, fates(people)]] : [],
    ),
  ),
  ...incidents.flatMap(incidentLines),
  ...section(
    'Visits, by attractor',
    Object.entries(attractors).map(([id, { visits }]) => [id, figure(visits)]),
  ),
  ...section(
    'Callback regions',
    Object.entries(regions).map(([id, region]) => [id, doings(region)]),
  ),
];
