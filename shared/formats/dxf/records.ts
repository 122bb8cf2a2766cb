import { decoderFor } from '../text/code-pages.ts';

/** A text DXF gives every value as text. */
export type Value = string | number;

/** A run of groups: `values[i]` has the code `codes[i]`. */
export interface Groups {
  codes: number[];
  values: Value[];
}

/** A group of code 0 and the groups that follow it. */
export interface DxfRecord extends Groups {
  type: string;
}

/** Passes each group on until `take` returns false. Gives the last line that it read, if the file has lines. */
export type GroupScan = (take: (code: number, value: Value) => boolean) => number | undefined;

/** Programs that follow a national number format write decimal commas. */
export function toNumber(value: Value): number {
  if (typeof value === 'number') return value;
  const plain = value === '' ? NaN : Number(value);
  return Number.isNaN(plain) && value.includes(',') ? Number(value.replace(',', '.')) : plain;
}

/** Without a fallback, a missing group is NaN. */
export function numberOf({ codes, values }: Groups, code: number, fallback = NaN): number {
  const at = codes.indexOf(code);
  return at < 0 ? fallback : toNumber(values[at]);
}

export const numbersOf = ({ codes, values }: Groups, code: number): number[] =>
  values.filter((_, i) => codes[i] === code).map(toNumber);

export const textOf = ({ codes, values }: Groups, code: number): string =>
  String(values[codes.indexOf(code)] ?? '');

export const sliceOf = ({ codes, values }: Groups, start: number, end?: number): Groups => ({
  codes: codes.slice(start, end),
  values: values.slice(start, end),
});

/** The runs that each start with a group of `code`. */
export function splitAt(groups: Groups, code: number): Groups[] {
  const starts: number[] = [];
  for (let at = groups.codes.indexOf(code); at >= 0; at = groups.codes.indexOf(code, at + 1)) starts.push(at);
  return starts.map((start, i) => sliceOf(groups, start, starts[i + 1]));
}

/** By the digit in `\M+1xxxx`. */
const MULTIBYTE_PAGES = ['', 'ANSI_932', 'ANSI_950', 'ANSI_949', '', 'ANSI_936'];

/** A layer's or a block's name. Older files spell letters outside their code page as `\U+0151`. */
export const unescaped = (text: string): string =>
  /^[\w -]*$/.test(text)
    ? text
    : text
        .replaceAll(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
        .replaceAll(/\\M\+([1235])([\da-f]{2})([\da-f]{2})/gi, (_, page: string, a: string, b: string) =>
          decoderFor(MULTIBYTE_PAGES[Number(page)])(Uint8Array.of(parseInt(a, 16), parseInt(b, 16))),
        )
        .replaceAll(/\p{Cc}/gu, ' ')
        .trim();
