import { hasPngSignature } from 'fast-png';
import { viewOf } from '../../maths/bytes.ts';

/** Ends the reading of a picture. The message completes "The file …". */
export class Unreadable extends Error {}

export const CUT_OFF = 'is cut off before its end';
export const DAMAGED = 'is damaged';

/** The chunks that decide a picture's pixels. Colour profiles and gamma are ignored, as pixels are data. */
export interface Chunks {
  width: number;
  height: number;
  /** Bits per sample. */
  depth: number;
  /** Samples per pixel. */
  channels: number;
  interlaced: boolean;
  /** Red, green and blue of each entry, if the samples are indices. */
  palette: Uint8Array | null;
  /** The `tRNS` chunk: an alpha per palette entry, or the one colour that is transparent. */
  transparency: Uint8Array;
  compressed: Uint8Array[];
}

const INDEXED = 3;
const COLOUR_TYPES = new Map([
  [0, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [2, { channels: 3, depths: [8, 16] }],
  [INDEXED, { channels: 1, depths: [1, 2, 4, 8] }],
  [4, { channels: 2, depths: [8, 16] }],
  [6, { channels: 4, depths: [8, 16] }],
]);
const NEEDED = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT']);

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function neededChunks(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const view = viewOf(bytes);
  const found = new Map<string, Uint8Array[]>([...NEEDED].map((type) => [type, []]));
  for (let at = 8; at + 8 <= bytes.length;) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'IEND') return found;
    if (!/^[a-z]{4}$/i.test(type)) throw new Unreadable(DAMAGED);
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length) break;
    // A damaged name must not hide a chunk that matters, so every checksum counts.
    if (crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end)) throw new Unreadable(DAMAGED);
    found.get(type)?.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  throw new Unreadable(CUT_OFF);
}

export function readChunks(bytes: Uint8Array): Chunks {
  if (bytes.length === 0) throw new Unreadable('is empty');
  if (!hasPngSignature(bytes)) {
    throw new Unreadable(bytes[0] === 0xff && bytes[1] === 0xd8 ? 'is a JPEG, not a PNG' : 'is not a PNG');
  }
  const found = neededChunks(bytes);
  const first = (type: string): Uint8Array | undefined => found.get(type)?.[0];
  const header = first('IHDR');
  if (header?.length !== 13) throw new Unreadable(DAMAGED);
  const [depth, colourType, compression, filtering, interlacing] = header.subarray(8);
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  const layout = COLOUR_TYPES.get(colourType);
  const palette = colourType === INDEXED ? first('PLTE') : null;
  const known = compression === 0 && filtering === 0 && interlacing <= 1;
  if (!known || !layout?.depths.includes(depth) || palette === undefined || width === 0 || height === 0) {
    throw new Unreadable(DAMAGED);
  }
  return {
    width,
    height,
    depth,
    channels: layout.channels,
    interlaced: interlacing === 1,
    palette,
    transparency: first('tRNS') ?? new Uint8Array(),
    compressed: found.get('IDAT') ?? [],
  };
}
