import { error, fail, succeed, type Outcome } from '../../problems/problem.ts';
import { fitsLimits, MAX_PIXELS, MAX_SIDE } from '../limits.ts';
import { buildRaster, type Form, type Raster } from '../raster.ts';
import { readChunks, Unreadable, type Chunks } from './chunks.ts';
import { pixelReader } from './pixels.ts';
import { readScanlines } from './scanlines.ts';

/** Whom a problem names. A layer is one. */
interface Named {
  id: string;
  file: string;
}

const number = (value: number): string => value.toLocaleString('en-GB');

function decode(chunks: Chunks, form: Form): Raster {
  const pixel = pixelReader(chunks, form);
  return buildRaster(form, chunks, (set) =>
    readScanlines(chunks, ({ x, y, step, count }, samples) => {
      const row = chunks.height - 1 - y;
      for (let i = 0; i < count; i++) {
        const value = pixel(samples, i);
        if (value !== 0) set(x + i * step, row, value);
      }
    }),
  );
}

/** Reads a layer's PNG. `bytes` is undefined if the file is not there. */
export function readPng(bytes: Uint8Array | undefined, form: Form, { id, file }: Named): Outcome<Raster> {
  const refuse = (code: string, cause: string, remedy: string): Outcome<Raster> =>
    fail([
      error({ code, subject: id, file, message: `The picture ${file} of layer "${id}" ${cause}.`, remedy }),
    ]);
  if (bytes === undefined) {
    return refuse(
      'layer.missing',
      'is missing',
      'Put the file back, give the layer another picture, or delete the layer.',
    );
  }
  try {
    const chunks = readChunks(bytes);
    if (fitsLimits(chunks)) return succeed(decode(chunks, form));
    return refuse(
      'layer.tooLarge',
      `is too large, at ${number(chunks.width)} × ${number(chunks.height)} pixels`,
      `Scale it down to at most ${number(MAX_SIDE)} pixels a side and ${MAX_PIXELS / 1e6} million in all, and raise the layer's cell to match.`,
    );
  } catch (fault) {
    if (!(fault instanceof Unreadable)) throw fault;
    return refuse(
      'layer.corrupt',
      fault.message,
      'Restore it from a backup, save it again as a PNG from the program that made it, or give the layer another picture.',
    );
  }
}
