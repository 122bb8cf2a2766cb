import { pixelAt, type Raster } from '../raster.ts';

/** As a picture shows them: the top row is north. */
export const rowsOf = (raster: Raster): number[][] =>
  Array.from({ length: raster.height }, (_, y) =>
    Array.from({ length: raster.width }, (_, x) => pixelAt(raster, x, raster.height - 1 - y)),
  );
