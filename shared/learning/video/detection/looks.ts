// What is learnt of each video's heads: their local binary patterns, colour and size, and where the body is.
import { BACKGROUND } from './codebook.ts';
import { colourOf, type Disc } from './discs.ts';
import { leanAt, shareOnCircle, type Scene } from './foreground.ts';
import { countPatterns, PATTERN_FEATURES } from './patterns.ts';

export interface Looks {
  /** Of the features that every disc has, and then of its colours. */
  values: number[];
  /** The features of those colours. */
  colours: number[];
}

const [LIGHTS, HUES] = [6, 9];

export const FIRST_COLOUR = PATTERN_FEATURES + 9;
export const FEATURES = FIRST_COLOUR + LIGHTS * HUES * HUES;

const patterns = new Float32Array(PATTERN_FEATURES);

const hueOf = (value: number): number => ((Math.tanh(value / 70) * 0.999 + 1) / 2) * (HUES - 1);

/** Shares a colour among the eight nearest points of a lattice that is finest among greys and darks. */
function addColour(looks: Looks, [r, g, b]: number[]): void {
  const place = [Math.sqrt((r + g + b) / 766) * (LIGHTS - 1), hueOf(r - g), hueOf((r + g) / 2 - b)];
  for (let corner = 0; corner < 8; corner++) {
    let feature = 0;
    let share = 1;
    for (let axis = 0; axis < 3; axis++) {
      const lower = Math.floor(place[axis]);
      const upper = (corner >> axis) & 1;
      feature = feature * HUES + lower + upper;
      share *= upper ? place[axis] - lower : 1 - place[axis] + lower;
    }
    looks.colours.push(FIRST_COLOUR + feature);
    looks.values.push(3 * share);
  }
}

/** `usual` is the radius of most heads. */
export function looksOf(scene: Scene, disc: Disc, usual: number): Looks {
  const { x, y, radius } = disc;
  const size = Math.log(radius / usual);
  const [leanX, leanY] = leanAt(scene, x, y, usual);
  // Seen from above, feet lie nearer than heads to the point below the camera.
  const outward = ((scene.width / 2 - x) * leanX + (scene.height / 2 - y) * leanY) / (scene.width / 2);
  const values = [
    2,
    4 * (disc.roundness - 0.45),
    3 * size,
    6 * size * size,
    shareOnCircle(scene, x, y, 1.5 * usual),
    shareOnCircle(scene, x, y, 0.5 * radius, BACKGROUND),
    leanX,
    leanY,
    2 * outward,
  ];
  countPatterns(scene, disc, patterns);
  for (let i = 0; i < PATTERN_FEATURES; i++) values.push(patterns[i]);
  const looks = { values, colours: [] };
  addColour(looks, colourOf(scene, disc));
  return looks;
}
