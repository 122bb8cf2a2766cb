// Cuts a text into its rows of cells, and the words above them, however a spreadsheet or a tracker saved it.
import Papa from 'papaparse';
import { bareCell, readNumber } from '../../paint/traces/numbers.ts';
import { columnsOf, unitOfHeading, type Columns } from './headings.ts';

export interface Row {
  /** From 1. */
  line: number;
  cells: string[];
}

export interface Sheet {
  /** The lines above the first row. */
  preamble: string[];
  /** Null if no line names the columns. */
  headings: { cells: string[]; columns: Columns; inComment: boolean } | null;
  rows: Row[];
}

const SPACES = ' ';
/** A comma comes late, since it may be a decimal mark between the others. */
const DELIMITERS = ['\t', ';', '|', ',', SPACES];
/** Lines within which the rows must begin. */
const HEAD_LINES = 200;

const isComment = (line: string): boolean => /^\s*"?(#|%|\/\/)/.test(line);

/** Nearly every cell is a plain number, and those need no tidying. */
const tidy = (cell: string): string => (/^[-\d.]*$/.test(cell) ? cell : bareCell(cell));

function cellsOf(line: string, delimiter: string): string[] {
  if (delimiter === SPACES) {
    // "x (m)" is one heading.
    return line
      .trim()
      .replaceAll(/\s+(?=[([])/g, '')
      .split(/\s+/)
      .map(tidy);
  }
  const cells = line.includes('"')
    ? Papa.parse<string[]>(line, { delimiter }).data[0]
    : line.split(delimiter);
  return cells.map(tidy);
}

/** A line break within a quoted cell does not end its row. */
function joinQuoted(lines: string[]): void {
  const isOpen = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  for (let i = 0; i < lines.length; i++) {
    if (!isOpen(lines[i]) || isComment(lines[i]) || !/(^|[,;\t|])"[^"]*$/.test(lines[i])) continue;
    const more = lines.slice(i + 1, i + 20).findIndex(isOpen) + 1;
    for (let k = 1; k <= more; k++) [lines[i], lines[i + k]] = [`${lines[i]} ${lines[i + k]}`, ''];
  }
}

const startsWithNumbers = (cells: string[]): boolean =>
  cells.length >= 4 && cells.slice(0, 4).every((cell) => !Number.isNaN(readNumber(cell)));

/** Spaces are tried first here, since trackers mix them with tabs. */
const delimiterOfNumbers = (line: string): string | undefined =>
  [SPACES, ...DELIMITERS].find((delimiter) => startsWithNumbers(cellsOf(line, delimiter)));

function headingsIn(line: string): { headings: Sheet['headings']; delimiter: string } | null {
  for (const delimiter of DELIMITERS) {
    const cells = cellsOf(line.replace(/^\s*(#+|%|\/\/)\s*(?=\w)/, ''), delimiter);
    const columns = columnsOf(cells);
    if (columns) return { headings: { cells, columns, inComment: isComment(line) }, delimiter };
  }
  return null;
}

/** What a spreadsheet's last rows begin with when they sum the others up. */
const SUMMARY = /^((grand |sub)?totals?|sum|mean|average|summe|gesamt)\b/i;

/** A first row of words under x and y gives units, and belongs to the headings. */
function takeUpUnits({ cells, columns }: NonNullable<Sheet['headings']>, rows: Row[]): void {
  const units = rows.at(0)?.cells ?? [];
  if (![columns.x, columns.y].every((i) => unitOfHeading(`x ${units[i]}`))) return;
  units.forEach((unit, i) => (cells[i] = `${cells[i]} ${unit}`));
  rows.shift();
}

export function sheetOf(text: string): Sheet {
  const lines = text.replaceAll('\x1a', '').split('\n');
  joinQuoted(lines);
  const head = lines.slice(
    0,
    HEAD_LINES +
      Math.max(
        0,
        lines.findIndex((line) => !isComment(line)),
      ),
  );
  const numbersAt = head.findIndex((line) => !isComment(line) && delimiterOfNumbers(line) !== undefined);
  const named = head.slice(0, numbersAt < 0 ? undefined : numbersAt).map(headingsIn);
  const plainAt = named.findIndex((one) => one && !one.headings?.inComment);
  const headingsAt = plainAt >= 0 ? plainAt : named.findLastIndex(Boolean);
  const found = headingsAt >= 0 ? named[headingsAt] : null;

  // Without headings only comments may come first, so that a damaged first row is not passed over as a title.
  const isRow = (line: string): boolean => !isComment(line) && (numbersAt < 0 ? /\S/ : /^\W*\d/).test(line);
  const start = plainAt >= 0 ? plainAt + 1 : Math.max(headingsAt + 1, head.findIndex(isRow));
  const ofNumbers = numbersAt < 0 ? undefined : delimiterOfNumbers(head[numbersAt]);
  const delimiter = (plainAt >= 0 ? found?.delimiter : (ofNumbers ?? found?.delimiter)) ?? SPACES;

  const rows: Row[] = [];
  for (let i = start; i < lines.length; i++) {
    if (isComment(lines[i]) || lines[i] === lines[headingsAt]) continue;
    const cells = cellsOf(lines[i], delimiter);
    if (cells.some(Boolean)) rows.push({ line: i + 1, cells });
  }
  const headings = found?.headings ?? null;
  if (headings) takeUpUnits(headings, rows);
  while (rows.length > 0 && SUMMARY.test(rows[rows.length - 1].cells.find(Boolean) ?? '')) rows.pop();
  return { preamble: lines.slice(0, start), headings, rows };
}

const GROUPED = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;

/**
 * "1,234" alone could be either. So the mark parts thousands only if the other cells show it: by using the other
 * mark for decimals, or by being whole numbers below a thousand with never a decimal among them.
 */
export function numberReader(samples: readonly string[]): (cell: string) => number {
  const isDecimal = (mark: string): boolean =>
    samples.some((cell) => !GROUPED.test(cell) && /([.,])\d+(e[+-]?\d+)?$/i.exec(cell)?.[1] === mark);
  const hasHundreds = samples.some((cell) => /^[+-]?[1-9]\d\d$/.test(cell));
  const [point, comma] = [isDecimal('.'), isDecimal(',')];
  const thousands = { '.': !point && (comma || hasHundreds), ',': !comma && (point || hasHundreds) };
  return (cell) => {
    const mark = GROUPED.exec(cell)?.[1] as '.' | ',' | undefined;
    if (mark && thousands[mark]) return Number(cell.replace(mark, ''));
    return /^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : readNumber(cell);
  };
}
