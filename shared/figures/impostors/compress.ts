// S3TC's DXT3, whose alpha is four exact bits for each texel: just what regions need.
import type { Texels } from './picture.ts';

/** The code of each step from the first end colour to the second. */
const CODES = [0, 2, 3, 1];

const to565 = (rgba: Uint8Array, at: number): number =>
  (Math.round((rgba[at] * 31) / 255) << 11) |
  (Math.round((rgba[at + 1] * 63) / 255) << 5) |
  Math.round((rgba[at + 2] * 31) / 255);

const covered = new Int32Array(16);

/** The one of the first `count` covered texels whose colour is farthest from that at `from`. */
function farthest(rgba: Uint8Array, count: number, from: number): number {
  let best = from;
  let most = 0;
  for (let i = 0; i < count; i++) {
    const at = covered[i];
    const red = rgba[at] - rgba[from];
    const green = rgba[at + 1] - rgba[from + 1];
    const blue = rgba[at + 2] - rgba[from + 2];
    const distance = red * red + green * green + blue * blue;
    if (distance <= most) continue;
    most = distance;
    best = at;
  }
  return best;
}

/** The sides must be multiples of four. The background's colour is never read, so it is not kept. */
export function compress({ width, height, rgba }: Texels): Uint8Array {
  const bytes = new Uint8Array(width * height);
  const view = new DataView(bytes.buffer);
  for (let block = 0; block < bytes.length; block += 16) {
    const corner = ((block / 4) % width) + 4 * width * Math.floor(block / 4 / width);
    let count = 0;
    for (let i = 0; i < 16; i++) {
      const at = 4 * (corner + (i >> 2) * width + (i & 3));
      bytes[block + (i >> 1)] |= (rgba[at + 3] >> 4) << (4 * (i & 1));
      if (rgba[at + 3] > 0) covered[count++] = at;
    }
    if (count === 0) continue;
    const one = farthest(rgba, count, covered[0]);
    const other = farthest(rgba, count, one);
    // Some GPUs read the codes otherwise unless the first colour is the greater.
    const first = to565(rgba, one) >= to565(rgba, other) ? one : other;
    const second = one + other - first;
    view.setUint16(block + 8, to565(rgba, first), true);
    view.setUint16(block + 10, to565(rgba, second), true);
    const red = rgba[second] - rgba[first];
    const green = rgba[second + 1] - rgba[first + 1];
    const blue = rgba[second + 2] - rgba[first + 2];
    const scale = 3 / (red * red + green * green + blue * blue || Infinity);
    for (let i = 0; i < 16; i++) {
      const at = 4 * (corner + (i >> 2) * width + (i & 3));
      const along =
        (rgba[at] - rgba[first]) * red +
        (rgba[at + 1] - rgba[first + 1]) * green +
        (rgba[at + 2] - rgba[first + 2]) * blue;
      bytes[block + 12 + (i >> 2)] |=
        CODES[Math.max(0, Math.min(3, Math.round(along * scale)))] << (2 * (i & 3));
    }
  }
  return bytes;
}
