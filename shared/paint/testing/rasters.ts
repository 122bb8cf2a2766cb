import { completeProject, type ProjectInput } from '../../project/project.ts';
import type { Site } from '../../project/site.ts';
import { blankRaster, paintAt, pixelAt, WHITE, type Form, type Raster } from '../raster.ts';
import type { Canvas } from '../tools/stroke.ts';

/** As a picture shows them: the top row is north. */
export const rowsOf = (raster: Raster): number[][] =>
  Array.from({ length: raster.height }, (_, y) =>
    Array.from({ length: raster.width }, (_, x) => pixelAt(raster, x, raster.height - 1 - y)),
  );

export const blankCanvas = (width: number, height: number, cell = 1, form: Form = 'scalar'): Canvas => ({
  raster: blankRaster(form, { width: width / cell, height: height / cell }),
  origin: [0, 0],
  cell,
});

/** Square metres that have any paint. */
export const paintedArea = (raster: Raster, cell = 1): number =>
  rowsOf(raster).flat().filter(Boolean).length * cell * cell;

/** From 0 to 1. */
export const levelAt = (canvas: Canvas, x: number, y: number): number =>
  paintAt(canvas.raster, canvas, x, y) / WHITE;

export const siteWith = (site: ProjectInput['site']): Site => completeProject({ format: 1, site }).site;
