import { viewOf } from '../../maths/bytes.ts';
import { Refusal } from '../plan/limits.ts';
import { decoderFor } from '../text/code-pages.ts';
import { decodeUtf8 } from '../text/decode.ts';
import type { GroupScan, Value } from './records.ts';

const SENTINEL_BYTES = 22;

const BYTES = { text: 0, chunk: 1, flag: 1, short: 2, int: 4, long: 8, double: 8 };
type Kind = keyof typeof BYTES;

/** The last code of each range, and how its values are stored. */
const RANGES: [last: number, kind: Kind | undefined][] = [
  [9, 'text'],
  [59, 'double'],
  [79, 'short'],
  [89, undefined],
  [99, 'int'],
  [109, 'text'],
  [149, 'double'],
  [159, undefined],
  [169, 'long'],
  [179, 'short'],
  [209, undefined],
  [239, 'double'],
  [269, undefined],
  [289, 'short'],
  [299, 'flag'],
  [309, 'text'],
  [319, 'chunk'],
  [369, 'text'],
  [389, 'short'],
  [399, 'text'],
  [409, 'short'],
  [419, 'text'],
  [429, 'int'],
  [439, 'text'],
  [459, 'int'],
  [469, 'double'],
  [481, 'text'],
  [998, undefined],
  [1003, 'text'],
  [1004, 'chunk'],
  [1009, 'text'],
  [1059, 'double'],
  [1070, 'short'],
  [1071, 'int'],
];

function numberAt(view: DataView, at: number, kind: Kind): number {
  if (kind === 'double') return view.getFloat64(at, true);
  if (kind === 'long') return Number(view.getBigInt64(at, true));
  if (kind === 'int') return view.getInt32(at, true);
  return kind === 'short' ? view.getInt16(at, true) : view.getUint8(at);
}

/** Stops quietly where the file is cut short. */
export const binaryGroups =
  (bytes: Uint8Array): GroupScan =>
  (take) => {
    const view = viewOf(bytes);
    // R12 has codes of one byte, so the S of its first SECTION comes second.
    const narrow = bytes[SENTINEL_BYTES + 1] === 0x53;
    let legacy = decoderFor('windows-1252');
    // With its closing zero, a name that ends in an accent cannot pass for UTF-8 that is cut short.
    const decode = (text: Uint8Array): string =>
      text.length < 256 && text.every((byte) => byte < 128)
        ? String.fromCharCode(...text)
        : (decodeUtf8(text) ?? legacy(text));

    let previous: Value = '';
    for (let at = SENTINEL_BYTES; at + 3 <= bytes.length;) {
      const wide = !narrow || bytes[at] === 255;
      if (narrow && wide) at++;
      const code = wide ? view.getUint16(at, true) : bytes[at];
      at += wide ? 2 : 1;
      const kind = RANGES.find(([last]) => code <= last)?.[1];
      if (!kind) {
        const message = `The binary DXF is broken near byte ${at}: there is no group code ${code}.`;
        throw new Refusal('import.malformed', message, 'Save the drawing as a DXF again.');
      }
      const end = kind === 'text' ? bytes.indexOf(0, at) + 1 : at + BYTES[kind];
      if (end === 0 || end > bytes.length) break;
      const value: Value =
        kind === 'text' ? decode(bytes.subarray(at, end)).slice(0, -1).trim() : numberAt(view, at, kind);
      at = kind === 'chunk' ? end + Number(value) : end;
      if (previous === '$DWGCODEPAGE' && !/^utf/i.test(String(value))) legacy = decoderFor(String(value));
      previous = value;
      if (!take(code, value)) break;
    }
    return undefined;
  };
