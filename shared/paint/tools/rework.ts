// Changes to a whole picture.
import { boundsOf } from '../../geometry/measure.ts';
import type { Ring } from '../../geometry/shapes.ts';
import type { Grid } from '../grid.ts';
import { buildRaster, forEachPainted, type Raster, type Tile } from '../raster.ts';
import { toPixels } from '../scan.ts';
import type { Canvas } from './stroke.ts';

/** The canvas's grid with as many pixels added on each side as it takes to cover `boundary`. */
export function gridGrownOver(canvas: Canvas, boundary: Ring): Grid {
  const { raster, origin, cell } = canvas;
  const pixels = boundsOf(boundary.map((point) => toPixels(canvas, point))).map((value) =>
    Number(value.toFixed(4)),
  );
  const [west, south] = pixels.slice(0, 2).map((value) => Math.min(0, Math.floor(value)));
  return {
    origin: [Number((origin[0] + west * cell).toFixed(6)), Number((origin[1] + south * cell).toFixed(6))],
    cell,
    width: Math.max(raster.width, Math.ceil(pixels[2])) - west,
    height: Math.max(raster.height, Math.ceil(pixels[3])) - south,
  };
}

export function covers(canvas: Canvas, boundary: Ring): boolean {
  const { width, height } = gridGrownOver(canvas, boundary);
  return width === canvas.raster.width && height === canvas.raster.height;
}

/** The same paint in the same places, on a grid from `gridGrownOver`. */
export function movedOnto({ raster, origin }: Canvas, grid: Grid): Raster {
  const [east, north] = toPixels(grid, origin).map(Math.round);
  return buildRaster(raster.form, grid, (set) =>
    forEachPainted(raster, (column, row, value) => set(column + east, row + north, value)),
  );
}

/** Gives the pixels that are `old` another colour, which must not be 0. */
export const recoloured = (raster: Raster, old: (pixel: number) => boolean, to: number): Raster => ({
  ...raster,
  tiles: raster.tiles.map((tile) =>
    tile?.some(old) ? tile.map((pixel) => (old(pixel) ? to : pixel)) : tile,
  ),
});

const tallies = new WeakMap<Tile, Map<number, number>>();

function tallyOf(tile: Tile): Map<number, number> {
  let tally = tallies.get(tile);
  if (tally) return tally;
  tallies.set(tile, (tally = new Map<number, number>()));
  for (const value of tile) if (value !== 0) tally.set(value, (tally.get(value) ?? 0) + 1);
  return tally;
}

/** A photograph has millions of colours. Those met after this many are not counted. */
const MOST_COLOURS = 4096;

/** The colours of a picture, the commonest first. */
export function coloursIn({ tiles }: Raster): number[] {
  const counts = new Map<number, number>();
  for (const tile of tiles) {
    if (tile === null || counts.size > MOST_COLOURS) continue;
    for (const [colour, count] of tallyOf(tile)) counts.set(colour, (counts.get(colour) ?? 0) + count);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([colour]) => colour);
}
