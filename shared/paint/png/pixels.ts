import { WHITE, type Form } from '../raster.ts';
import { DAMAGED, Unreadable, type Chunks } from './chunks.ts';

/** Turns samples from 0 to `WHITE` into a raster's pixel. */
type Blend = (red: number, green: number, blue: number, alpha: number) => number;
type Reader = (samples: Uint8Array, index: number) => number;

const BYTE = WHITE / 0xff;
const toByte = (sample: number): number => Math.round(sample / BYTE);

const BLENDS: Record<Form, Blend> = {
  // Brightness over black, by Rec. 709's weights, which leave a grey as it is.
  scalar: (red, green, blue, alpha) =>
    Math.round(((2126 * red + 7152 * green + 722 * blue) * alpha) / (10_000 * WHITE)),
  // A colour is a name, and cannot be half there.
  colour: (red, green, blue, alpha) =>
    alpha * 2 < WHITE ? 0 : (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue),
};

function sampleReader(depth: number): Reader {
  if (depth === 16) return (samples, i) => (samples[2 * i] << 8) | samples[2 * i + 1];
  if (depth === 8) return (samples, i) => samples[i];
  return (samples, i) => (samples[(i * depth) >> 3] >> (8 - depth - ((i * depth) & 7))) & ((1 << depth) - 1);
}

/** Reads pixel `index` of a scanline. */
export function pixelReader({ depth, channels, palette, transparency }: Chunks, form: Form): Reader {
  const [blend, sample] = [BLENDS[form], sampleReader(depth)];
  const largest = (1 << depth) - 1;
  const scale = WHITE / largest;
  const keyed = (channel: number): number =>
    transparency.length === 2 * channels ? sampleReader(16)(transparency, channel) & largest : -1;
  const [keyRed, keyGreen, keyBlue] = [keyed(0), keyed(1), keyed(2)];

  if (channels === 1) {
    const table = Uint32Array.from(
      { length: palette ? Math.floor(palette.length / 3) : largest + 1 },
      (_, i) => {
        if (palette === null) return blend(i * scale, i * scale, i * scale, i === keyRed ? 0 : WHITE);
        const [red, green, blue] = palette.subarray(3 * i, 3 * i + 3);
        return blend(red * BYTE, green * BYTE, blue * BYTE, (transparency[i] ?? 0xff) * BYTE);
      },
    );
    return (samples, i) => {
      const entry = sample(samples, i);
      if (entry >= table.length) throw new Unreadable(DAMAGED);
      return table[entry];
    };
  }
  if (channels === 2) {
    return (samples, i) => {
      const grey = sample(samples, 2 * i) * scale;
      return blend(grey, grey, grey, sample(samples, 2 * i + 1) * scale);
    };
  }
  return (samples, i) => {
    const red = sample(samples, channels * i);
    const green = sample(samples, channels * i + 1);
    const blue = sample(samples, channels * i + 2);
    if (red === keyRed && green === keyGreen && blue === keyBlue && channels === 3) return 0;
    const alpha = channels === 4 ? sample(samples, 4 * i + 3) * scale : WHITE;
    return blend(red * scale, green * scale, blue * scale, alpha);
  };
}
