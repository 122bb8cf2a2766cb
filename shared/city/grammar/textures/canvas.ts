import { encode } from 'fast-png';
import { fraction } from '../../../maths/blending.ts';
import { subkey, uniform } from '../../../maths/random.ts';

/** Red, green, blue and opacity, from 0 to 1. */
export type Ink = [red: number, green: number, blue: number, opacity: number];

/** The colour at a point of the unit square: u runs rightwards and v upwards. */
export type Picture = (u: number, v: number) => Ink;

const PIXELS = 128;

export const grey = (tone: number, opacity = 1): Ink => [tone, tone, tone, opacity];

/** Between 0 and 1, and always the same for the same cell. */
export const luckOf = (column: number, row: number): number => uniform(subkey(7, column), row);

/** Smooth noise between 0 and 1 that repeats with the picture. */
export function cloud(u: number, v: number, across: number, up = across): number {
  const [column, row] = [Math.floor(u * across), Math.floor(v * up)];
  const [s, t] = [u * across, v * up].map(fraction).map((part) => part * part * (3 - 2 * part));
  const at = (right: number, above: number): number => luckOf((column + right) % across, (row + above) % up);
  return (at(0, 0) * (1 - s) + at(1, 0) * s) * (1 - t) + (at(0, 1) * (1 - s) + at(1, 1) * s) * t;
}

export const grain = (u: number, v: number): number =>
  luckOf(Math.floor(u * PIXELS) + 99, Math.floor(v * PIXELS));

export function pngOf(picture: Picture): Uint8Array {
  const data = new Uint8ClampedArray(4 * PIXELS * PIXELS);
  for (let i = 0; i < PIXELS * PIXELS; i++) {
    const ink = picture(((i % PIXELS) + 0.5) / PIXELS, 1 - (Math.floor(i / PIXELS) + 0.5) / PIXELS);
    for (let channel = 0; channel < 4; channel++) data[4 * i + channel] = 255 * ink[channel];
  }
  return encode({ width: PIXELS, height: PIXELS, data, channels: 4 });
}
