// Writes every kind of PNG straight from the specification, including those that fast-png cannot.
import { crc32, deflateSync } from 'node:zlib';

export interface Picture {
  /** From the top; each pixel is its samples. */
  rows: number[][][];
  colourType: 0 | 2 | 3 | 4 | 6;
  depth: number;
  interlaced?: boolean;
  palette?: number[];
  transparency?: number[];
  /** What the header claims, if not the truth. */
  size?: [number, number];
}

const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Iterable<number>): Buffer {
  const body = Buffer.from([...Buffer.from(type), ...data]);
  return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
}

function pack(pixels: number[][], depth: number): number[] {
  const bits = pixels.flat().map((sample) => sample.toString(2).padStart(depth, '0'));
  return (bits.join('').match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
}

/** Takes the five filters in turn. */
function filtered(lines: number[][], back: number): number[] {
  return lines.flatMap((line, y) => [
    y % 5,
    ...line.map((byte, i) => {
      const [a, b, c] = [line[i - back] ?? 0, lines[y - 1]?.[i] ?? 0, lines[y - 1]?.[i - back] ?? 0];
      const [nearest] = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q));
      return (byte - [0, a, b, (a + b) >> 1, nearest][y % 5]) & 0xff;
    }),
  ]);
}

export function pngOf({
  rows,
  colourType,
  depth,
  interlaced,
  palette,
  transparency,
  size,
}: Picture): Uint8Array {
  const passes = interlaced
    ? '1234567'
        .split('')
        .map((pass) => rows.map((row, y) => row.filter((_, x) => ADAM7[y % 8][x % 8] === pass)))
    : [rows];
  const back = Math.ceil((rows[0][0].length * depth) / 8);
  const lines = passes.map((pass) => pass.filter((row) => row.length > 0).map((row) => pack(row, depth)));
  const data = deflateSync(Buffer.from(lines.flatMap((pass) => filtered(pass, back))));
  const [width, height] = size ?? [rows[0].length, rows.length];
  return Buffer.concat([
    Buffer.from([137, 80, 78, 71, 13, 10, 26, 10]),
    chunk('IHDR', [...word(width), ...word(height), depth, colourType, 0, 0, interlaced ? 1 : 0]),
    chunk('gAMA', word(45_455)),
    ...(palette ? [chunk('PLTE', palette)] : []),
    ...(transparency ? [chunk('tRNS', transparency)] : []),
    chunk('IDAT', data.subarray(0, 3)),
    chunk('IDAT', data.subarray(3)),
    chunk('IEND', []),
  ]);
}
