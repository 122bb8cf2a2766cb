import { printParseErrorCode, visit } from 'jsonc-parser';
import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { positionOf } from '../text/decode.ts';

export type JsonObject = Record<string, unknown>;

export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A text or a number, as text. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'number' || (typeof value === 'string' && value.trim() !== '')
    ? String(value).trim()
    : undefined;

/** Strict JSON; JSON with the NaN that Python writes for a missing value; or one value on each line. */
const READINGS: ((text: string) => unknown)[] = [
  (text) => JSON.parse(text),
  (text) =>
    JSON.parse(
      text.replaceAll(/"[^"\\]*(?:\\.[^"\\]*)*"?|-?(?:NaN|Infinity)/g, (token) =>
        token.startsWith('"') ? token : 'null',
      ),
    ),
  (text) =>
    text
      .replaceAll('\x1e', '')
      .split('\n')
      .filter((line) => line.trim() !== '')
      .map((line): unknown => JSON.parse(line)),
];

export function parseJson(text: string, fileName: string): Outcome<unknown> {
  for (const read of READINGS) {
    try {
      return succeed(read(text));
    } catch {
      // The next reading may fit.
    }
  }
  const { offset, cause } = firstFault(text);
  const cutShort = offset >= text.trimEnd().length;
  return fail([
    error({
      code: cutShort ? 'import.cutShort' : 'import.malformed',
      subject: fileName,
      message: cutShort ? 'The file ends before the JSON does.' : `The JSON is broken: ${cause}.`,
      remedy: cutShort ? 'Download or export it again.' : 'Mend it there, or export it again.',
      ...positionOf(text, offset),
    }),
  ]);
}

/** `JSON.parse` does not say where it failed in the same way in every engine. */
function firstFault(text: string): { offset: number; cause: string } {
  const fault = { offset: 0, cause: 'it is nested too deeply' };
  try {
    visit(
      text,
      {
        onError(code, offset, length) {
          // A cut leaves half a token, which runs to the end of the text.
          const last = offset + length >= text.trimEnd().length && !/[\]}]\s*$/.test(text.slice(offset));
          fault.offset = last ? text.length : offset;
          fault.cause = printParseErrorCode(code)
            .replaceAll(/(?<=.)(?=[A-Z])/g, ' ')
            .toLowerCase();
          throw new SyntaxError(fault.cause);
        },
      },
      { disallowComments: true },
    );
  } catch {
    // Either the first fault, noted above, or the stack ran out.
  }
  return fault;
}
