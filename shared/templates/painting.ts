// Templates' layers are painted by code, with the studio's own tools.
import { solid, type Point, type Ring } from '../geometry/shapes.ts';
import { pixelOfHex } from '../paint/colours.ts';
import type { Grid } from '../paint/grid.ts';
import { formOf, newLayer } from '../paint/layers.ts';
import { writePng } from '../paint/png/write.ts';
import { blankRaster, WHITE, type Raster } from '../paint/raster.ts';
import { paintLine, paintPolygon } from '../paint/tools/shapes.ts';
import type { Canvas, Ink } from '../paint/tools/stroke.ts';
import type { Work } from '../project/files.ts';
import type { Layer } from '../project/layers.ts';
import { completeProject, type ProjectInput } from '../project/project.ts';

export type Mark = (canvas: Canvas) => Raster;

export interface Painting extends Partial<Layer> {
  id: string;
  kind: Layer['kind'];
  marks: Mark[];
}

const inkOf = (colour?: string): Ink => ({ value: colour === undefined ? WHITE : pixelOfHex(colour) });

/** In white, unless a colour is given. It fades out over `feather` metres. */
export const patch =
  (outline: Ring, { colour, feather }: { colour?: string; feather?: number } = {}): Mark =>
  (canvas) =>
    paintPolygon(canvas, solid(outline), inkOf(colour), feather);

/** Of one point, it is a dab. */
export const stripe =
  (points: Point[], metres: number): Mark =>
  (canvas) =>
    paintLine(canvas, points, inkOf(), { size: metres, softness: 0 });

/** `texts` are further files, by path. */
export function paintedWork(
  project: ProjectInput,
  grid: Grid,
  paintings: Painting[],
  texts: Record<string, string> = {},
): Work {
  const files = new Map<string, Uint8Array>(
    Object.entries(texts).map(([path, text]) => [path, new TextEncoder().encode(text)]),
  );
  const layers = paintings.map(({ marks, ...settings }): Layer => {
    const { id, kind } = settings;
    const layer = { ...newLayer(id, kind, `layers/${id}.png`, grid), ...settings };
    const painted = marks.reduce(
      (raster, mark) => mark({ ...grid, raster }),
      blankRaster(formOf(kind), grid),
    );
    files.set(layer.file, writePng(painted));
    return layer;
  });
  return { project: completeProject({ ...project, layers }), files };
}
