// A recording is a signature and a version, and then blocks. They are only ever appended, and no index is
// needed, so a file that was cut off anywhere is still good up to its last whole block.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { viewOf } from '../maths/bytes.ts';
import { crc32 } from '../paint/png/chunks.ts';
import { Damage } from './damage.ts';
import { RECORDING_VERSION } from './recording.ts';

export const SIGNATURE = strToU8('MUSTREC\n');
export const PREAMBLE_BYTES = SIGNATURE.length + 4;

/** Stored as their places in this list. A chunk is a `counts` block and the `people` block after it. */
const KINDS = ['header', 'project', 'file', 'counts', 'people', 'passages', 'result'] as const;
export type BlockKind = (typeof KINDS)[number];

/** Kind, length, frames and the contents' checksum (4 bytes each), the last frame's time (8), a checksum of these. */
export const HEAD_BYTES = 28;

export interface BlockHead {
  /** Undefined for one that a later release added, which is passed over. */
  kind: BlockKind | undefined;
  /** With the head. */
  length: number;
  frames: number;
  seconds: number;
}

/** Raw DEFLATE. `noisy` bytes hardly repeat, so a search for repeats may be left out. */
export type Deflate = (bytes: Uint8Array, noisy: boolean) => Uint8Array;

export const portableDeflate: Deflate = (bytes, noisy) => deflateSync(bytes, { level: noisy ? 1 : 6 });

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

export function preamble(): Uint8Array {
  const bytes = joined([SIGNATURE, new Uint8Array(4)]);
  viewOf(bytes).setUint32(SIGNATURE.length, RECORDING_VERSION, true);
  return bytes;
}

export function block(kind: BlockKind, contents: Uint8Array, frames = 0, seconds = 0): Uint8Array {
  const bytes = joined([new Uint8Array(HEAD_BYTES), contents]);
  const view = viewOf(bytes);
  [KINDS.indexOf(kind), bytes.length, frames, crc32(contents)].forEach((value, i) =>
    view.setUint32(4 * i, value, true),
  );
  view.setFloat64(16, seconds, true);
  view.setUint32(24, crc32(bytes.subarray(0, 24)), true);
  return bytes;
}

export function headOf(bytes: Uint8Array): BlockHead {
  const view = viewOf(bytes);
  const sound = bytes.length >= HEAD_BYTES && view.getUint32(24, true) === crc32(bytes.subarray(0, 24));
  if (!sound || view.getUint32(4, true) < HEAD_BYTES) throw new Damage('a part of it fails its checksum');
  return {
    kind: KINDS.at(view.getUint32(0, true)),
    length: view.getUint32(4, true),
    frames: view.getUint32(8, true),
    seconds: view.getFloat64(16, true),
  };
}

/** The contents of the block with which `bytes` begin. */
export function contentsOf(bytes: Uint8Array): Uint8Array {
  const contents = bytes.subarray(HEAD_BYTES, headOf(bytes).length);
  if (crc32(contents) !== viewOf(bytes).getUint32(12, true))
    throw new Damage('a part of it fails its checksum');
  return contents;
}

/** Each stream is its length unpacked and packed (4 bytes each), and then its packed bytes. */
export function packStreams(streams: readonly Uint8Array[], deflate: Deflate, noisy = false): Uint8Array {
  return joined(
    streams.flatMap((stream) => {
      const [lengths, packed] = [new Uint8Array(8), deflate(stream, noisy)];
      viewOf(lengths).setUint32(0, stream.length, true);
      viewOf(lengths).setUint32(4, packed.length, true);
      return [lengths, packed];
    }),
  );
}

export function unpackStreams(contents: Uint8Array): Uint8Array[] {
  const view = viewOf(contents);
  const streams: Uint8Array[] = [];
  for (let at = 0; at < contents.length;) {
    const [length, end] = [view.getUint32(at, true), at + 8 + view.getUint32(at + 4, true)];
    const out = new Uint8Array(length);
    streams.push(length === 0 ? out : inflateSync(contents.subarray(at + 8, end), { out }));
    at = end;
  }
  return streams;
}

export const packJson = (value: unknown, deflate: Deflate): Uint8Array =>
  packStreams([strToU8(JSON.stringify(value))], deflate);

/** The value in the block with which `bytes` begin. */
export const jsonIn = (bytes: Uint8Array): unknown =>
  JSON.parse(strFromU8(unpackStreams(contentsOf(bytes))[0]));
