import { encode } from 'fast-png';
import { forEachPainted, WHITE, type Raster } from '../raster.ts';

const BYTE = WHITE / 0xff;

function everyPixel({ tiles }: Raster, holds: (value: number) => boolean): boolean {
  for (const tile of new Set(tiles)) {
    for (let i = 0; tile && i < tile.length; i++)
      if ((i === 0 || tile[i] !== tile[i - 1]) && !holds(tile[i])) return false;
  }
  return true;
}

/** Grey for scalars, in 16 bits only where 8 would lose something. */
function writeGrey(raster: Raster): Uint8Array {
  const { width, height } = raster;
  const small = everyPixel(raster, (value) => value % BYTE === 0);
  const data = small ? new Uint8Array(width * height) : new Uint16Array(width * height);
  forEachPainted(raster, (column, row, value) => {
    data[(height - 1 - row) * width + column] = small ? value / BYTE : value;
  });
  return encode({ width, height, data, channels: 1, depth: small ? 8 : 16 });
}

const channelsOf = (colour: number): number[] => [colour >> 16, (colour >> 8) & 0xff, colour & 0xff];

/** A palette where 256 entries will do, which is a third of the work on a large site. */
function writeColour(raster: Raster): Uint8Array {
  const { width, height } = raster;
  const entries = new Map([[0, 0]]);
  const few = everyPixel(raster, (colour) => {
    if (!entries.has(colour)) entries.set(colour, entries.size);
    return entries.size <= 256;
  });
  const channels = few ? 1 : 3;
  const data = new Uint8Array(width * height * channels);
  forEachPainted(raster, (column, row, colour) => {
    const at = ((height - 1 - row) * width + column) * channels;
    if (few) data[at] = entries.get(colour) ?? 0;
    else data.set(channelsOf(colour), at);
  });
  const palette = few ? [...entries.keys()].map(channelsOf) : undefined;
  return encode({ width, height, data, channels, depth: 8, palette });
}

/** A PNG that reads back to exactly the same pixels. */
export const writePng = (raster: Raster): Uint8Array =>
  raster.form === 'scalar' ? writeGrey(raster) : writeColour(raster);
