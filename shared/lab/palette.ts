import { interpolateYlGnBu } from 'd3-scale-chromatic';

/** From near to far. All are light enough for dark lines to show on them. */
export const BAND_COLOURS = Array.from({ length: 12 }, (_, band) => interpolateYlGnBu(0.04 + band / 20));
