// What the built-in detector sees of a disc: its local binary patterns, and on rings round it where the
// foreground is and how the colour differs. The rings are turned towards the body.
import { directions, isInside, pixelAt } from '../picture.ts';
import { FOREGROUND } from './codebook.ts';
import { colourOf, type Disc } from './discs.ts';
import { leanAt, type Scene } from './foreground.ts';
import { countPatterns, PATTERN_FEATURES } from './patterns.ts';

/** In radii. */
const RINGS = [0.45, 0.8, 1.25, 1.75, 2.5, 3.5, 5];
const RAYS = 10;
const RAY = directions(RAYS);
/** Of 765: a difference of colour that counts for half. */
const DISTINCT = 50;

const WHOLE = 7;
export const OUTLINE_FEATURES = PATTERN_FEATURES + WHOLE + RINGS.length * (2 * RAYS + 2);

const features = new Float32Array(OUTLINE_FEATURES);

/** For a head of this radius. The next call reuses the array. */
export function outlineOf(scene: Scene, disc: Disc, radius: number): Float32Array {
  const { x, y } = disc;
  const { rgb, kinds } = scene;
  countPatterns(scene, disc, features);
  const [r, g, b] = colourOf(scene, disc);
  const [leanX, leanY] = leanAt(scene, x, y, radius);
  const lean = Math.sqrt(leanX * leanX + leanY * leanY);
  const cos = lean > 0.01 ? leanX / lean : 1;
  const sin = lean > 0.01 ? leanY / lean : 0;
  let at = PATTERN_FEATURES;
  features[at++] = 4 * (disc.roundness - 0.45);
  features[at++] = 3 * Math.log(disc.radius / radius);
  features[at++] = lean;
  features[at++] = (r + g + b) / 255 - 1;
  features[at++] = Math.tanh((r - b) / 40);
  features[at++] = Math.tanh((r - g) / 40);
  features[at++] = kinds[pixelAt(scene, x, y)] === FOREGROUND ? 0.5 : -0.5;
  for (const ring of RINGS) {
    let [unevenness, outside, before] = [0, 0, -1];
    for (let ray = 0; ray < 2 * RAYS; ray += 2) {
      const atX = x + ring * radius * (cos * RAY[ray] - sin * RAY[ray + 1]);
      const atY = y + ring * radius * (sin * RAY[ray] + cos * RAY[ray + 1]);
      const pixel = pixelAt(scene, atX, atY);
      const i = 3 * pixel;
      const apart = Math.abs(rgb[i] - r) + Math.abs(rgb[i + 1] - g) + Math.abs(rgb[i + 2] - b);
      const known = isInside(scene, atX, atY) ? 1 : 0;
      features[at++] = known * ((2 * apart) / (apart + DISTINCT) - 1);
      features[at++] = known * (kinds[pixel] === FOREGROUND ? 0.5 : -0.5);
      outside += 1 - known;
      if (before >= 0) {
        const step =
          Math.abs(rgb[i] - rgb[before]) +
          Math.abs(rgb[i + 1] - rgb[before + 1]) +
          Math.abs(rgb[i + 2] - rgb[before + 2]);
        unevenness += step / (step + DISTINCT);
      }
      before = i;
    }
    features[at++] = (3 * unevenness) / RAYS - 1;
    features[at++] = (2 * outside) / RAYS;
  }
  return features;
}
