// How far a pictured surface stands out from its plane. With it, a picture also serves the views round its own.
import { clamp } from '../../maths/numbers.ts';
import type { Picture, Texels } from './picture.ts';

/** A relief's alpha is 17 times one of 16 levels. This is the metres between them, and the level of the plane. */
export const RELIEF = { step: 0.1, plane: 8 };

const UNKNOWN = 255;

/** Half the picture's size. Beside the figure it has the nearest texel's height, for limbs that move out there. */
export function reliefOf(picture: Picture, texelsPerMetre: number): Texels {
  const { depths, left, bottom, plane } = picture;
  const [width, height] = [Math.ceil(picture.width / 2), Math.ceil(picture.height / 2)];
  const levels = new Uint8Array(width * height).fill(UNKNOWN);
  const known: number[] = [];
  const perTexel = 1 / (RELIEF.step * texelsPerMetre);
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const depth = depths[y * picture.width + x];
      if (depth === -Infinity) continue;
      const out = depth - plane[0] * (left + x + 0.5) - plane[1] * (bottom + y + 0.5) - plane[2];
      const level = clamp(Math.round(out * perTexel) + RELIEF.plane, 0, 15);
      const at = (y >> 1) * width + (x >> 1);
      if (levels[at] === UNKNOWN) known.push(at);
      // The farthest is nearest to the outline's own depth.
      if (level < levels[at]) levels[at] = level;
    }
  }
  const spread = (from: number, to: number): void => {
    if (levels[to] !== UNKNOWN) return;
    levels[to] = levels[from];
    known.push(to);
  };
  for (const at of known) {
    if (at % width > 0) spread(at, at - 1);
    if (at % width < width - 1) spread(at, at + 1);
    if (at >= width) spread(at, at - width);
    if (at + width < levels.length) spread(at, at + width);
  }
  const rgba = new Uint8Array(4 * levels.length);
  for (const at of known) rgba[4 * at + 3] = 17 * levels[at];
  return { width, height, rgba };
}
