// Changes to a whole picture.
import { boundsOf } from '../../geometry/measure.ts';
import type { Ring } from '../../geometry/shapes.ts';
import type { Grid } from '../grid.ts';
import {
  blankRaster,
  blankTile,
  indexInTile,
  TILE,
  tileCorner,
  tileIndex,
  type Raster,
  type Tile,
} from '../raster.ts';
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
  const moved = blankRaster(raster.form, grid);
  const tiles = [...moved.tiles];
  const copy = (pixels: Tile, column: number, row: number): void => {
    if (isBare(pixels)) return;
    (tiles[tileIndex(grid.width, column, row)] ??= blankTile(raster.form)).set(
      pixels,
      indexInTile(column, row),
    );
  };
  // Each row of a tile lands in two.
  const fits = TILE - (east % TILE);
  raster.tiles.forEach((tile, index) => {
    if (!tile) return;
    const [west, south] = tileCorner(raster.width, index);
    for (let row = 0; row < TILE; row++) {
      copy(tile.subarray(row * TILE, row * TILE + fits), west + east, south + north + row);
      copy(tile.subarray(row * TILE + fits, (row + 1) * TILE), west + east + fits, south + north + row);
    }
  });
  return { ...moved, tiles };
}

function isBare(pixels: Tile): boolean {
  for (let i = 0; i < pixels.length; i++) if (pixels[i] !== 0) return false;
  return true;
}

/** Gives the pixels that are `old` another colour, which must not be 0. */
export function recoloured(raster: Raster, old: (pixel: number) => boolean, to: number): Raster {
  // A large area is one tile many times over.
  const done = new Map<Tile, Tile>();
  const recolour = (tile: Tile): Tile => {
    let changed: Tile | undefined;
    for (let i = 0, isOld = false; i < tile.length; i++) {
      if (i === 0 || tile[i] !== tile[i - 1]) isOld = old(tile[i]);
      if (isOld) (changed ??= tile.slice())[i] = to;
    }
    done.set(tile, changed ?? tile);
    return changed ?? tile;
  };
  return { ...raster, tiles: raster.tiles.map((tile) => tile && (done.get(tile) ?? recolour(tile))) };
}

const tallies = new WeakMap<Tile, Map<number, number>>();

function tallyOf(tile: Tile): Map<number, number> {
  let tally = tallies.get(tile);
  if (tally) return tally;
  tallies.set(tile, (tally = new Map<number, number>()));
  for (let i = 1, first = 0; i <= tile.length; i++) {
    if (i < tile.length && tile[i] === tile[first]) continue;
    if (tile[first] !== 0) tally.set(tile[first], (tally.get(tile[first]) ?? 0) + i - first);
    first = i;
  }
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
