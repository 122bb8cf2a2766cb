import { decoderFor } from './code-pages.ts';

/** Enough of a file for its signature, or for the line that declares its encoding. */
const HEAD_BYTES = 8192;

/**
 * Text with no byte-order mark and with `\n` line ends. Valid UTF-8 wins over what a file declares,
 * since editors change the one and not the other.
 */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  const text = wide
    ? decoderFor(wide)(bytes)
    : (decodeUtf8(bytes) ?? decoderFor(legacyEncodingOf(bytes))(bytes));
  return text.replace(/^\uFEFF+/, '').replaceAll(/\r\r\n|\r\n?/g, '\n');
}

export const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));

export function positionOf(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}

function wideEncodingOf([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    // As a stream, a file that is cut in the middle of a character is still UTF-8.
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

function legacyEncodingOf(bytes: Uint8Array): string {
  const head = headOf(bytes);
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  const declared =
    /\$DWGCODEPAGE\s+3\s+([\w-]+)/i.exec(head)?.[1] ??
    /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(head)?.[1];
  return declared && !/^utf/i.test(declared) ? declared : 'windows-1252';
}
