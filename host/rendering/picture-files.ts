// The files of `muster render`, as bytes.
import { encode } from 'fast-png';
import type { PictureSize } from '../../shared/film/darkroom.ts';

/** Without alpha, since every pixel is opaque. */
export function colourPng(rgba: Uint8Array, { width, height }: PictureSize): Uint8Array {
  const data = new Uint8Array(3 * width * height);
  for (let from = 0, to = 0; to < data.length; from += 4, to += 3) {
    data[to] = rgba[from];
    data[to + 1] = rgba[from + 1];
    data[to + 2] = rgba[from + 2];
  }
  return encode({ width, height, data, channels: 3 });
}

const FARTHEST = 0xffff;

/** The finest round step in which 16 bits reach that far. */
export function depthStepFor(metres: number): number {
  const steps = [-3, -2, -1, 0, 1].flatMap((power) => [1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  return steps.find((step) => step * (FARTHEST - 1) >= metres) ?? 100;
}

/** 16-bit grey that counts steps from the camera. White is the sky, or too far to count. */
export function depthPng(
  metres: Float32Array,
  metresPerStep: number,
  { width, height }: PictureSize,
): Uint8Array {
  const data = Uint16Array.from(metres, (far) => Math.min(FARTHEST, Math.round(far / metresPerStep)));
  return encode({
    width,
    height,
    data,
    channels: 1,
    depth: 16,
    text: { metresPerStep: String(metresPerStep) },
  });
}
