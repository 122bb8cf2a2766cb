import { interpolatePlasma } from 'd3-scale-chromatic';
import type { Palette } from '../palette.ts';

/** Metres per second at the end of the scale. */
export const TOP_SPEED = 1.5;

export const SPEED_STOPS = 7;

/** From standing to the top speed. Lightness changes steadily along it, so it needs no colour vision. */
export const speedColours = ({ speeds: [standing, walking] }: Palette): string[] =>
  Array.from({ length: SPEED_STOPS }, (_, i) =>
    interpolatePlasma(standing + ((walking - standing) * i) / (SPEED_STOPS - 1)),
  );
