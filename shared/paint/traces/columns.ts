import Papa from 'papaparse';
import { bareCell } from './numbers.ts';

/** Where each thing stands in a row; -1 if it is not there. */
interface Columns {
  east: number;
  north: number;
  /** False for columns called x and y, which may hold degrees or metres. */
  surelyDegrees: boolean;
  time: number;
  date: number;
  /** Those that may tell one track from another. */
  owners: number[];
  segment: number;
}

export interface Table {
  headings: string[];
  columns: Columns;
  rows: { line: number; cells: string[] }[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** Characters, and rows, within which the headings must be. */
const HEAD = { characters: 50_000, rows: 50 };

const LONGITUDE = /\b(longitude|longitud|lon|long|lng|langengrad)\b/;
const LATITUDE = /\b(latitude|latitud|lat|breitengrad)\b/;
const TIMES = [
  /\b(timestamp|time stamp|datetime|date time)\b/,
  /\b(time|zeit|uhrzeit)\b(?! zone)/,
  /^(t|seconds|utc|epoch|elapsed|date)\b/,
];
const OWNER =
  /^((track|trace|trip|trajectory|person|user|device|participant|walker|route|session|vehicle|individual) ?(id|fid|no|name|number)?|id|uid|name)$/;

/** "GPS_Lat (°)" and "gpsLat" both become "gps lat". */
export const wordsOf = (heading: string): string =>
  heading
    .normalize('NFD')
    .replaceAll(/\p{M}/gu, '')
    .replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replaceAll(/[^a-z\d]+/g, ' ')
    .trim();

function columnsOf(headings: string[]): Columns | null {
  // "Latitude" wins over "Latitude error".
  const find = (pattern: RegExp): number =>
    headings.indexOf(
      headings.filter((heading) => pattern.test(heading)).sort((a, b) => a.length - b.length)[0],
    );
  const surelyDegrees = find(LONGITUDE) >= 0 && find(LATITUDE) >= 0;
  const [east, north] = (surelyDegrees ? [LONGITUDE, LATITUDE] : [/^(x|easting)\b/, /^(y|northing)\b/]).map(
    find,
  );
  if (east < 0 || north < 0 || east === north) return null;
  const time = TIMES.map(find).find((index) => index >= 0) ?? -1;
  const date = find(/^(date|datum|day)\b/);
  const owners = headings.flatMap((heading, index) => (OWNER.test(heading) ? [index] : []));
  const segment = find(/^(track )?seg(ment)?( id)?$/);
  return { east, north, surelyDegrees, time, date: date === time ? -1 : date, owners, segment };
}

function rowsOf(text: string, delimiter: string): Table['rows'] {
  let line = 1;
  return Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data.map((cells) => {
    const row = { line, cells };
    line += cells.join('').split('\n').length;
    return row;
  });
}

/** Finds the row of headings, whatever stands above it and whatever separates the cells. */
export function findTable(text: string): Table | null {
  const head = text.slice(0, HEAD.characters);
  const headingsIn = (cells: string[]): string[] => cells.map((cell) => wordsOf(bareCell(cell)));
  const found = DELIMITERS.flatMap((delimiter) =>
    rowsOf(head, delimiter)
      .slice(0, HEAD.rows)
      .flatMap(({ cells }, index) => {
        const headings = headingsIn(cells);
        const columns = columnsOf(headings);
        return columns ? [{ delimiter, index, headings, columns }] : [];
      }),
  );
  // A title may mention latitude and longitude too, but the real headings are more.
  const best = found
    .sort((a, b) => b.headings.filter(Boolean).length - a.headings.filter(Boolean).length)
    .at(0);
  if (!best) return null;
  const { delimiter, index, headings, columns } = best;
  const rows = rowsOf(text, delimiter)
    .slice(index + 1)
    .map(({ line, cells }) => ({ line, cells: cells.map((cell) => bareCell(cell)) }))
    .filter(({ cells }) => cells.some(Boolean) && !cells[0].startsWith('#'))
    .filter(({ cells }) => wordsOf(cells[columns.east] ?? '') !== headings[columns.east]);
  return { headings, columns, rows };
}
