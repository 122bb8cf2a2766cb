// Pictures that repeat over walls and roofs. They are nearly white, so that a material gives the colour.
import { fraction } from '../../../maths/blending.ts';
import { cloud, grain, grey, luckOf, type Picture } from './canvas.ts';

interface Unit {
  /** Where in its brick, stone or tile the point lies. */
  s: number;
  t: number;
  luck: number;
}

/** Every other course is moved along by `shift` of a unit. */
function bond(u: number, v: number, across: number, courses: number, shift = 0.5): Unit {
  const row = Math.floor(v * courses);
  const along = u * across + (row % 2) * shift;
  return { s: fraction(along), t: fraction(v * courses), luck: luckOf(Math.floor(along) % across, row) };
}

const weathered = (u: number, v: number): number =>
  0.03 * cloud(u, v, 3) + 0.02 * cloud(u, v, 16, 5) + 0.02 * grain(u, v);

/** Each with its mean brightness. */
export const MASONRY = {
  plaster: [0.95, (u, v) => grey(0.985 - weathered(u, v))],
  brick: [
    0.83,
    (u, v) => {
      const { s, t, luck } = bond(u, v, 8, 16);
      return s < 0.06 || t < 0.12 ? [0.92, 1, 1, 1] : grey(0.94 - 0.2 * luck - weathered(u, v));
    },
  ],
  stone: [
    0.89,
    (u, v) => {
      const { s, t, luck } = bond(u, v, 4, 8);
      return grey(s < 0.03 || t < 0.06 ? 0.76 : 0.99 - 0.1 * luck - weathered(u, v));
    },
  ],
  rustication: [
    0.88,
    (u, v) => {
      const { s, t, luck } = bond(u, v, 2, 4);
      return grey(
        t < 0.07 ? 0.6 : s < 0.015 ? 0.74 : (t < 0.13 ? 0.9 : 0.98) - 0.05 * luck - weathered(u, v),
      );
    },
  ],
  concrete: [
    0.92,
    (u, v) => {
      const { s, t, luck } = bond(u, v, 2, 2, 0);
      return grey(s < 0.015 || t < 0.015 ? 0.8 : 0.99 - 0.04 * luck - 1.3 * weathered(u, v));
    },
  ],
  tiles: [
    0.8,
    (u, v) => {
      const { s, t, luck } = bond(u, v, 16, 8, 0);
      const tone =
        (0.7 + 1.05 * s * (1 - s) - (t > 0.88 ? 0.12 : 0)) * (1.04 - 0.14 * luck - 0.08 * cloud(u, v, 4));
      return [tone, tone * (1.02 - 0.07 * luck), tone * (1.02 - 0.07 * luck), 1];
    },
  ],
  slate: [
    0.84,
    (u, v) => {
      const { s, t, luck } = bond(u, v, 8, 16);
      return grey(s < 0.06 || t > 0.87 ? 0.7 : 1 - 0.16 * luck - weathered(u, v));
    },
  ],
  planks: [
    0.85,
    (u, v) => {
      const { s, luck } = bond(u, v, 8, 1);
      return grey(s < 0.06 ? 0.58 : 0.98 - 0.12 * luck - 0.1 * cloud(u, v, 64, 3));
    },
  ],
  ribs: [0.89, (u, v) => grey([1, 0.95, 0.95, 0.78][Math.floor(u * 64) % 4] - weathered(u, v))],
  gravel: [0.9, (u, v) => grey(1 - 0.08 * cloud(u, v, 4) - 0.05 * cloud(u, v, 12) - 0.07 * grain(u, v))],
} satisfies Record<string, [number, Picture]>;
