import type { Picture, Size } from './picture.ts';

/** Sizes are in the video's own pixels, turned upright as a player would. */
export interface VideoFacts extends Size {
  /** A pixel's width over its height. */
  pixelAspect: number;
  framesPerSecond: number;
  /** As the file claims. Fewer may be readable. */
  frames: number;
}

export interface Footage extends VideoFacts {
  /** The frames with these rising numbers, or else all, scaled to `size`. */
  read(size: Size, only?: readonly number[]): AsyncIterable<Picture> | Iterable<Picture>;
}

/** A size with square pixels, at `scale` times the video's height. */
export const scaledSize = ({ width, height, pixelAspect }: VideoFacts, scale: number): Size => ({
  width: Math.max(2, Math.round(width * pixelAspect * scale)),
  height: Math.max(2, Math.round(height * scale)),
});

/** The greatest scale at which a frame has no more than this many pixels. */
export const scaleWithin = ({ width, height, pixelAspect }: VideoFacts, pixels: number): number =>
  Math.sqrt(pixels / (width * pixelAspect * height));

/** The same place in a picture of another size. */
export const carried = (x: number, y: number, from: Size, to: Size): [x: number, y: number] => [
  ((x + 0.5) * to.width) / from.width - 0.5,
  ((y + 0.5) * to.height) / from.height - 0.5,
];
