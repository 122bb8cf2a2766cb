// Reads tracks from text: PeTrack's and PedPy's, the UCY layouts, and tables with headings.
import { fail, succeed, type Outcome, type Problem } from '../../problems/problem.ts';
import { decodeText } from '../text/decode.ts';
import { counted, quoted } from '../text/wording.ts';
import { numberReader, sheetOf, type Row, type Sheet } from './cells.ts';
import { countFrames, rateOfFrames, secondsOf } from './clock.ts';
import { frameRateIn, timeUnitsOf, unitIn, unitOfHeading, type Columns } from './headings.ts';
import { LAYOUT_COLUMNS, layoutOf, rateFromVelocities } from './layouts.ts';
import { CSV_HEADINGS } from './pedpy-text.ts';
import { badHeadings, inPixels, noLayout, noPositions, trackError, trackWarning } from './problems.ts';
import { Sightings } from './sightings.ts';
import { TRACK_LAYOUTS, type Measurements, type Tracks, type TrackSettings } from './tracks.ts';

/** What trackers and spreadsheets put where somebody was not seen. */
const NOT_SEEN = /^(|-|nan?|#?n\/a|null|none)$/i;

const SAMPLED_ROWS = 5000;

const badCell = (file: string, { line }: Row, cell: string | undefined, what: string): Problem =>
  trackError(
    file,
    'badRow',
    `Line ${line} of ${file} has ${cell ? quoted(cell) : 'nothing'} where ${what} belongs.`,
    'Give each row an id, a frame or a time, x and y. Name the columns above them, and start comments with #.',
    line,
  );

/** Ids that are mostly not whole numbers are names, which are numbered in order of appearance. */
function idsOf(rows: Row[], column: number, named: boolean, read: (cell: string) => number): number[] {
  let above = '';
  // Spreadsheets often give an id in its first row only.
  const cells = rows.map(({ cells }) => (above = cells[column] || (named ? above : '')));
  const numbers = cells.map((cell) => wholeNumber(cell, read));
  if (!named || numbers.filter((id) => id >= 0).length > 0.9 * numbers.length) return numbers;
  const known = new Map<string, number>();
  return cells.map((cell) => {
    const name = cell.normalize().toLowerCase();
    if (name && !known.has(name)) known.set(name, known.size + 1);
    return known.get(name) ?? NaN;
  });
}

/** "1,234" can only be a thousand and more here, and "1.000" is whatever it is among the positions. */
function wholeNumber(cell: string, read: (cell: string) => number): number {
  const number = read(cell);
  if (Number.isSafeInteger(number)) return number;
  return /^\d{1,3}([.,]\d{3})+$/.test(cell) ? Number(cell.replaceAll(/[.,]/g, '')) : NaN;
}

function groupsOf(rows: Row[], ids: number[], column: number): number[][] {
  const labelOf = new Map<number, string>();
  rows.forEach(({ cells: { [column]: label = '' } }, i) => {
    if (!NOT_SEEN.test(label) && !/^(0|-1)$/.test(label)) labelOf.set(ids[i], label);
  });
  const members = new Map<string, number[]>();
  for (const [id, label] of labelOf) members.set(label, [...(members.get(label) ?? []), id]);
  return [...members.values()].filter((group) => group.length > 1);
}

function statedUnit(file: string, { preamble, headings }: Sheet): Outcome<ReturnType<typeof unitIn>> {
  // Muster's own table is in metres.
  if (headings?.cells.join() === CSV_HEADINGS) return succeed(unitIn(preamble) ?? 'm');
  const [x, y] = headings ? [headings.columns.x, headings.columns.y].map((i) => headings.cells[i]) : ['', ''];
  const [ofX, ofY] = [unitOfHeading(x), unitOfHeading(y)];
  if (!ofX || !ofY || ofX === ofY) return succeed(ofX ?? ofY ?? unitIn(preamble));
  const message = `In ${file}, x is in ${ofX} but y in ${ofY}.`;
  return fail([trackError(file, 'badTracks', message, 'Give both in one unit.')]);
}

type Shape = { format: Measurements['format']; columns: Columns };

function shapeOf(file: string, { headings, rows }: Sheet, given: TrackSettings): Outcome<Shape> {
  if (headings && !(given.layout && headings.inComment)) {
    const { columns, inComment } = headings;
    const isPetrack = inComment && columns.id === 0 && columns.frame === 1;
    return succeed({ format: isPetrack ? 'petrack' : 'table', columns });
  }
  const read = numberReader(rows.slice(0, SAMPLED_ROWS).flatMap(({ cells }) => cells.slice(2)));
  if (!rows[0].cells.some((cell) => /\d/.test(cell))) return fail([badHeadings(file, rows[0].line)]);
  const broken = rows.some(({ cells }) => [0, 1].some((i) => Number.isNaN(read(cells[i] ?? ''))));
  const layout = given.layout ?? (broken ? 'petrack' : layoutOf(rows, read));
  if (!layout) return fail([noLayout(file)]);
  const message = `${file} has no headings. Its rows make sense only as "${TRACK_LAYOUTS[layout]}", so they are read so.`;
  return succeed(
    { format: layout, columns: LAYOUT_COLUMNS[layout] },
    layout === 'ucy' && !given.layout
      ? [trackWarning(file, 'frameFirst', message, 'If that is wrong, give the order of the columns.')]
      : [],
  );
}

/** Decimal commas between commas would put whole numbers in the wrong columns. */
function overfullRows(file: string, { headings, rows }: Sheet): Problem[] {
  const width = headings && !headings.inComment ? headings.cells.length : Infinity;
  const overfull = rows.filter(({ cells }) => cells.length > width && cells.slice(width).some(Boolean));
  if (2 * overfull.length <= rows.length) return [];
  const { line } = overfull[0];
  const message = `Line ${line} of ${file} has more cells than there are headings.`;
  return [
    trackError(
      file,
      'badRow',
      message,
      'Name every column. With decimal commas, part the cells with semicolons.',
      line,
    ),
  ];
}

export function readTrajectoryText(
  file: string,
  bytes: Uint8Array,
  given: TrackSettings = {},
): Outcome<Tracks> {
  const text = decodeText(bytes);
  if (/^\s*\d+ - the number of splines/.test(text)) return fail([inPixels(file)]);
  const sheet = sheetOf(text);
  if (sheet.rows.length === 0) return fail([noPositions(file)]);
  const [shape, unit] = [shapeOf(file, sheet, given), statedUnit(file, sheet)];
  const faults = overfullRows(file, sheet);
  if (!shape.ok || !unit.ok || faults.length > 0)
    return fail([...shape.problems, ...unit.problems, ...faults]);
  if (unit.value === 'px') return fail([inPixels(file)]);

  const { format, columns } = shape.value;
  const named = format === 'table';
  const isUnseen = ({ cells }: Row): boolean =>
    [columns.x, columns.y].every((i) => NOT_SEEN.test(cells[i] ?? (named ? '' : '?')));
  const [rows, unseen] = [sheet.rows.filter((row) => !isUnseen(row)), sheet.rows.filter(isUnseen)];
  const cellsIn = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? '');
  const read = numberReader([columns.x, columns.y].flatMap((i) => cellsIn(i).slice(0, SAMPLED_ROWS)));
  const ids = idsOf(rows, columns.id, named, read);
  const timeUnits = timeUnitsOf(sheet.headings?.cells[columns.time] ?? '');
  const times = columns.time < 0 ? [] : cellsIn(columns.time);
  const seconds = secondsOf(times, numberReader(times.slice(0, SAMPLED_ROWS)), timeUnits);
  const hasFrames = columns.frame >= 0;
  const clock = hasFrames ? cellsIn(columns.frame).map((cell) => wholeNumber(cell, read)) : seconds;

  const sightings = new Sightings();
  for (const [i, row] of rows.entries()) {
    const [x, y] = [read(row.cells[columns.x] ?? ''), read(row.cells[columns.y] ?? '')];
    const refuse = (column: number, what: string): Outcome<never> =>
      fail([badCell(file, row, row.cells[column], what)]);
    if (!(ids[i] >= 0)) return refuse(columns.id, 'an id');
    if (!Number.isFinite(clock[i]))
      return hasFrames ? refuse(columns.frame, 'a frame’s number') : refuse(columns.time, 'a time');
    if (!Number.isFinite(x + y)) return Number.isFinite(x) ? refuse(columns.y, 'y') : refuse(columns.x, 'x');
    sightings.add(ids[i], clock[i], x, y);
  }

  const frameRate = hasFrames
    ? (given.framesPerSecond ??
      frameRateIn(sheet.preamble) ??
      (format === 'obsmat' ? rateFromVelocities(rows, read) : rateOfFrames(clock, seconds)))
    : countFrames(
        sightings,
        seconds.reduce((least, time) => Math.min(least, time), Infinity),
      );
  const tracks = sightings.toTracks(file, {
    format,
    unit: given.unit ?? unit.value ?? (format === 'obsmat' ? 'm' : undefined),
    frameRate,
    groups: columns.group < 0 ? [] : groupsOf(rows, ids, columns.group),
  });
  const problems = [...shape.problems, ...tracks.problems];
  if (unseen.length > 0) {
    const message = `${file} has ${counted(unseen.length, 'row')} without a position, the first on line ${unseen[0].line}.`;
    problems.push(
      trackWarning(
        file,
        'unseen',
        message,
        'They are left out. Gaps of up to 2 s are bridged.',
        unseen[0].line,
      ),
    );
  }
  return { ...tracks, problems };
}
