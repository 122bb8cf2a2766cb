// Draws floors, shadows and people, and adds a camera's faults.
import type { Point } from '../../../geometry/shapes.ts';
import type { Picture, Size } from '../picture.ts';
import type { Blob, Colour } from './figure.ts';

/** Where something at this height appears, and how many pixels a metre is there. North is up. */
export type Camera = (at: Point, up: number) => [x: number, y: number, scale: number];

export interface Light {
  /** Metres of shadow for each metre of height. */
  cast: Point;
  /** What a shadow multiplies the floor by. */
  shadow: Colour | null;
}

export const copyOf = (picture: Picture): Picture => ({ ...picture, rgb: picture.rgb.slice() });

/** `tile` is in pixels, and `contrast` is how much tiles differ. */
export function tiledFloor({ width, height }: Size, colour: Colour, tile: number, contrast: number): Picture {
  const rgb = new Uint8ClampedArray(3 * width * height);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const light = 1 + contrast * (((7 * Math.floor(x / tile) + 3 * Math.floor(y / tile)) % 5) / 2 - 1);
      for (let channel = 0; channel < 3; channel++) rgb[i++] = light * colour[channel];
    }
  }
  return { width, height, rgb: new Uint8Array(rgb.buffer) };
}

/** Visits a blob's pixels, with how much of each it covers and how bright it is there. */
function cover(
  { width, height }: Size,
  [x, y, scale]: ReturnType<Camera>,
  { radii, heading, bulge }: Blob,
  visit: (pixel: number, share: number, light: number) => void,
): void {
  const [long, wide] = [radii[0] * scale, radii[1] * scale];
  const [cos, sin, reach] = [Math.cos(heading), Math.sin(heading), Math.max(long, wide) + 0.5];
  for (let row = Math.max(0, Math.ceil(y - reach)); row < Math.min(height, y + reach); row++) {
    for (let column = Math.max(0, Math.ceil(x - reach)); column < Math.min(width, x + reach); column++) {
      const ahead = ((column - x) * cos + (y - row) * sin) / long;
      const left = ((y - row) * cos - (column - x) * sin) / wide;
      const out = ahead * ahead + left * left;
      const share = Math.min(1, 0.5 + (1 - Math.sqrt(out)) * Math.min(long, wide));
      if (share > 0)
        visit(row * width + column, share, 1 - bulge * (0.6 * out + (0.5 * (x - column)) / reach));
    }
  }
}

export function paintBlobs(picture: Picture, blobs: Blob[], camera: Camera, { cast, shadow }: Light): void {
  const rgb = new Uint8ClampedArray(picture.rgb.buffer);
  if (shadow) {
    const shade = new Float32Array(picture.width * picture.height);
    for (const blob of blobs) {
      const place = camera([blob.at[0] + cast[0] * blob.up, blob.at[1] + cast[1] * blob.up], 0);
      cover(picture, place, blob, (pixel, share) => (shade[pixel] = Math.min(1, shade[pixel] + share)));
    }
    for (let i = 0; i < rgb.length; i++) rgb[i] *= 1 - shade[(i / 3) | 0] * (1 - shadow[i % 3]);
  }
  for (const blob of blobs.toSorted((a, b) => a.up - b.up)) {
    cover(picture, camera(blob.at, blob.up), blob, (pixel, share, light) => {
      for (let channel = 0, i = 3 * pixel; channel < 3; channel++, i++)
        rgb[i] += share * (light * blob.colour[channel] - rgb[i]);
    });
  }
}

/** `share` of each pixel comes from its four neighbours. */
export function blur({ width, rgb }: Picture, share: number): void {
  const [sharp, below] = [rgb.slice(), 3 * width];
  for (let i = below; i < rgb.length - below; i++) {
    const around = (sharp[i - 3] + sharp[i + 3] + sharp[i - below] + sharp[i + below]) / 4;
    rgb[i] = sharp[i] + share * (around - sharp[i]) + 0.5;
  }
}

/** `noise` is a standard deviation, of 255. */
export function expose(picture: Picture, gain: number, noise: number, random: () => number): void {
  const grain = Float32Array.from({ length: 4999 }, () => 2.45 * noise * (random() - random()));
  const rgb = new Uint8ClampedArray(picture.rgb.buffer);
  for (let i = 0; i < rgb.length; i++) rgb[i] = rgb[i] * gain + grain[i % grain.length];
}

/** Towards grey: all the way at a saturation of 0. */
export function fade({ rgb }: Picture, saturation: number): void {
  for (let i = 0; i < rgb.length; i += 3) {
    const grey = (rgb[i] + rgb[i + 1] + rgb[i + 2]) / 3;
    for (let channel = i; channel < i + 3; channel++)
      rgb[channel] = grey + saturation * (rgb[channel] - grey);
  }
}
