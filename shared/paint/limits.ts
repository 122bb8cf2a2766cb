import type { Size } from './raster.ts';

/** The most pixels along a side of a layer. */
export const MAX_SIDE = 32_768;
/** The most pixels in a layer: 2 km square at 0.2 m, with room to spare. */
export const MAX_PIXELS = 120_000_000;

export const fitsLimits = ({ width, height }: Size): boolean =>
  width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
