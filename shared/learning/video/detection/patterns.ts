// Local binary patterns: which of a pixel's eight neighbours are brighter than it.
import { directions, type Picture } from '../picture.ts';
import type { Disc } from './discs.ts';

/** Nine uniform patterns, by their number of bright neighbours, and one for all others. */
const PATTERNS = 10;
/** In radii: the crown, the rim and the shoulders. Each has a histogram, so turning changes nothing. */
const RINGS = [0.3, 0.95, 1.6];
export const PATTERN_FEATURES = RINGS.length * PATTERNS;
/** Of 765: a neighbour must be this much brighter, so that noise on a plain surface makes no pattern. */
const BRIGHTER = 14;

const RAY = directions(12);
const NEIGHBOURS = [1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1];

const PATTERN_OF_BITS = Uint8Array.from({ length: 256 }, (_, bits) => {
  const ones = (value: number): number => value.toString(2).replaceAll('0', '').length;
  const turned = ((bits << 1) | (bits >> 7)) & 255;
  return ones(bits ^ turned) <= 2 ? ones(bits) : PATTERNS - 1;
});

function patternAt({ width, height, rgb }: Picture, x: number, y: number): number {
  const column = Math.max(1, Math.min(width - 2, (x + 0.5) | 0));
  const at = 3 * (Math.max(1, Math.min(height - 2, (y + 0.5) | 0)) * width + column);
  const threshold = rgb[at] + rgb[at + 1] + rgb[at + 2] + BRIGHTER;
  let bits = 0;
  for (let bit = 0; bit < 8; bit++) {
    const i = at + 3 * (NEIGHBOURS[2 * bit] + width * NEIGHBOURS[2 * bit + 1]);
    if (rgb[i] + rgb[i + 1] + rgb[i + 2] > threshold) bits |= 1 << bit;
  }
  return PATTERN_OF_BITS[bits];
}

/** Writes a disc's histograms at the start of `features`. */
export function countPatterns(picture: Picture, { x, y, radius }: Disc, features: Float32Array): void {
  features.fill(0, 0, PATTERN_FEATURES);
  for (let ring = 0; ring < RINGS.length; ring++) {
    const reach = RINGS[ring] * radius;
    for (let ray = 0; ray < RAY.length; ray += 2)
      features[ring * PATTERNS + patternAt(picture, x + reach * RAY[ray], y + reach * RAY[ray + 1])] +=
        2 / RAY.length;
  }
}
