// fast-png's decoder is not used: it garbles interlaced pictures of under 8 bits, takes missing rows for
// black ones, and inflates without a limit. Reading row by row also keeps a large sparse layer small.
import { Unzlib } from 'fflate';
import { CUT_OFF, DAMAGED, Unreadable, type Chunks } from './chunks.ts';

/** `count` pixels of row `y` from the top, at columns `x`, `x + step` and so on. */
interface Scanline {
  x: number;
  y: number;
  step: number;
  count: number;
  /** Whether the line above it in the file belongs to another pass. */
  first: boolean;
}

type Pass = [x: number, y: number, stepX: number, stepY: number];

const WHOLE: Pass[] = [[0, 0, 1, 1]];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
/** Deflate expands at most a thousandfold, so this bounds what one piece can become. */
const PIECE_BYTES = 4096;

function* scanlinesOf({ width, height, interlaced }: Chunks): Generator<Scanline, undefined> {
  for (const [x, top, step, stepY] of interlaced ? ADAM7 : WHOLE) {
    const count = Math.ceil((width - x) / step);
    for (let y = top; count > 0 && y < height; y += stepY) yield { x, y, step, count, first: y === top };
  }
}

function paeth(left: number, up: number, corner: number): number {
  const [fromLeft, fromUp] = [Math.abs(up - corner), Math.abs(left - corner)];
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

/** In place. Byte 0 of a line names its filter; `back` is the distance to the pixel on the left. */
function unfilter(line: Uint8Array, above: Uint8Array, length: number, back: number): void {
  const filter = line[0];
  if (filter > 4) throw new Unreadable(DAMAGED);
  for (let i = 1; filter !== 0 && i < length; i++) {
    const left = i > back ? line[i - back] : 0;
    if (filter === 1) line[i] += left;
    else if (filter === 2) line[i] += above[i];
    else if (filter === 3) line[i] += (left + above[i]) >> 1;
    else line[i] += paeth(left, above[i], i > back ? above[i - back] : 0);
  }
}

/** Hands over each line's packed samples, in a buffer that the next lines reuse. */
export function readScanlines(chunks: Chunks, take: (where: Scanline, samples: Uint8Array) => void): void {
  const bits = chunks.depth * chunks.channels;
  const lengthOf = (pixels: number): number => 1 + Math.ceil((pixels * bits) / 8);
  const scanlines = scanlinesOf(chunks);
  let where = scanlines.next().value;
  let [line, above] = [0, 1].map(() => new Uint8Array(lengthOf(chunks.width)));
  let filled = 0;

  const inflater = new Unzlib((bytes) => {
    for (let at = 0; at < bytes.length && where !== undefined;) {
      const length = lengthOf(where.count);
      const part = bytes.subarray(at, at + length - filled);
      line.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < length) return;
      if (where.first) above.fill(0);
      unfilter(line, above, length, Math.ceil(bits / 8));
      take(where, line.subarray(1, length));
      [line, above, filled, where] = [above, line, 0, scanlines.next().value];
    }
  });
  try {
    for (const chunk of chunks.compressed) {
      for (let at = 0; at < chunk.length && where !== undefined; at += PIECE_BYTES) {
        inflater.push(chunk.subarray(at, at + PIECE_BYTES));
      }
    }
    if (where !== undefined) inflater.push(new Uint8Array(), true);
  } catch (cause) {
    if (cause instanceof RangeError) throw cause;
    throw new Unreadable(DAMAGED, { cause });
  }
  if (where !== undefined) throw new Unreadable(CUT_OFF);
}
