import Papa from 'papaparse';
import { toThousandths } from '../../maths/numbers.ts';

export type Cell = string | number | null | undefined;

/** What a spreadsheet would run as a formula, also in its full-width spellings. */
const FORMULA = /^[\t\r]|^\s*[=+\-@＝＋－＠]/;

/** To three decimals. Null for what never happened. */
export const rounded = (value: number): number | null =>
  Number.isFinite(value) ? toThousandths(value) : null;

/** With a byte-order mark, without which Excel misreads names. Text that looks like a formula gets a `'`. */
export function csvOf(columns: string[], rows: Cell[][]): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? rounded(cell) : cell)));
  // Quoted, text stays in one cell even where a spreadsheet parts columns at semicolons or tabs.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return `\uFEFF${Papa.unparse([columns, ...cells], { escapeFormulae: FORMULA, quotes })}\r\n`;
}
