import { boundsOf } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { median } from '../../maths/numbers.ts';
import { fail, succeed, type Outcome } from '../../problems/problem.ts';
import { findTable, type Table } from './columns.ts';
import { readDegrees, readNumber } from './numbers.ts';
import { noColumns, tooManyCells, unreadableFixes, unreadableTimes } from './problems.ts';
import { readTimes } from './times.ts';
import { type Fix, type Traces, type Track } from './track.ts';

interface Row extends Fix {
  line: number;
  cells: string[];
}

/** Seconds of silence after which a file that names no tracks is taken to start another. */
const NEW_TRACK_AFTER = 1800;

const isOnEarth = ([lon, lat]: Point): boolean => Math.abs(lon) <= 180 && Math.abs(lat) <= 90;

/** Nobody records a walk of under a metre, so x and y that vary so little are degrees. */
function seemDegrees(points: Point[]): boolean {
  const [west, south, east, north] = boundsOf(points);
  return points.every(isOnEarth) && east - west < 1 && north - south < 1;
}

function groupBy(rows: Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(row);
  }
  return groups;
}

/** Without names, a new track starts where the clock goes back or stops for long. The newest may come first. */
function splitByTime(rows: Row[]): Map<string, Row[]> {
  const stepTo = (list: Row[], i: number): number => (list[i].seconds ?? NaN) - (list[i - 1]?.seconds ?? NaN);
  const ordered = median(rows.flatMap((_, i) => stepTo(rows, i) || [])) < 0 ? rows.toReversed() : rows;
  let [index, number] = [0, 1];
  return groupBy(ordered, () => {
    const step = stepTo(ordered, index++);
    if (step < 0 || step > NEW_TRACK_AFTER) number++;
    return `track ${number}`;
  });
}

function tracksOf(rows: Row[], { columns }: Table): Track[] {
  // A column that differs in most rows numbers the rows, not the tracks.
  const owners = columns.owners.filter(
    (i) => new Set(rows.map(({ cells }) => cells[i])).size <= rows.length / 2,
  );
  // Spreadsheets often give a name in its first row only.
  const names = owners.map(() => '');
  const nameOf = ({ cells }: Row): string =>
    owners.map((column, i) => (names[i] = cells[column] || names[i])).join(' ');
  const spellings = new Map<string, string>();
  // "Anna" and "anna." are one person, known by the first spelling.
  const ownerOf = (row: Row): string => {
    const name = nameOf(row);
    const plain = name
      .normalize()
      .toLowerCase()
      .replace(/[.\p{Cc}]$/u, '');
    if (!spellings.has(plain)) spellings.set(plain, name);
    return spellings.get(plain) ?? name;
  };
  const groups = owners.length > 0 ? groupBy(rows, ownerOf) : splitByTime(rows);
  return Array.from(groups, ([name, own]) => {
    if (own.every(({ seconds }) => seconds !== undefined))
      own.sort((a, b) => (a.seconds ?? 0) - (b.seconds ?? 0));
    const segments = [...groupBy(own, ({ cells }) => cells[columns.segment] ?? '').values()];
    return { name, segments: segments.map((fixes) => fixes.map(({ at, seconds }) => ({ at, seconds }))) };
  });
}

export function readCsvTraces(text: string, fileName: string): Outcome<Traces> {
  const table = findTable(text);
  if (!table) return fail([noColumns(fileName)]);
  const { headings, columns } = table;
  const { east, north, time, date, surelyDegrees } = columns;
  // Decimal commas between commas would be read as whole degrees in the wrong columns.
  const overfull = table.rows.filter(({ cells }) => cells.slice(headings.length).some(Boolean));
  if (2 * overfull.length > table.rows.length) return fail([tooManyCells(fileName, overfull[0].line)]);

  const read = surelyDegrees ? readDegrees : (cell: string): number => readNumber(cell.replace(/ ?m$/, ''));
  const all = table.rows.map((row): Row => ({
    ...row,
    at: [read(row.cells[east] ?? ''), read(row.cells[north] ?? '')],
  }));
  // Loggers write 0, 0 until they have a fix.
  const isRead = ({ at }: Row): boolean =>
    surelyDegrees ? isOnEarth(at) && at.some(Boolean) : at.every(Number.isFinite);
  const [rows, unread] = [all.filter(isRead), all.filter((row) => !isRead(row))];
  const problems = unread.length > 0 ? [unreadableFixes(fileName, unread.length, unread[0].line)] : [];

  if (time >= 0) {
    const stamps = rows.map(({ cells: { [time]: clock = '', [date]: day = '' } }) =>
      /^\d+:/.test(clock) ? `${day.replace(/[ T]\d+:.*/, '')} ${clock}` : clock,
    );
    readTimes(stamps, headings[time]).forEach((seconds, i) => (rows[i].seconds = seconds));
    const odd = rows.find(({ seconds, cells }) => seconds === undefined && cells[time]);
    if (odd) problems.push(unreadableTimes(fileName, odd.cells[time], odd.line));
  }
  const inDegrees = surelyDegrees || seemDegrees(rows.map(({ at }) => at));
  return succeed({ tracks: tracksOf(rows, table), inDegrees }, problems);
}
