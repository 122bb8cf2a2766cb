const MOST_BYTES = 2 ** 20;

/** A script's text, with plain line ends. Null if the bytes are no such text. */
export function sourceOf(bytes: Uint8Array): string | null {
  if (bytes.length > MOST_BYTES) return null;
  const [first, second] = bytes;
  const encoding =
    first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  return text.includes('\0') ? null : text.replaceAll(/\r\n?/g, '\n');
}
