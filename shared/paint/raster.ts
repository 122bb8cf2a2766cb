import type { Bounds, Point } from '../geometry/shapes.ts';

const TILE_BITS = 6;
/** Pixels along a tile's side. */
export const TILE = 1 << TILE_BITS;
/** The value of white in a scalar raster. */
export const WHITE = 0xffff;

/** A scalar pixel runs from 0 to `WHITE`; a colour pixel is 0xRRGGBB. In both, 0 has no effect. */
export type Form = 'scalar' | 'colour';

/** `TILE` rows of `TILE` pixels, from the south-west. Pixels beyond the raster's edge are 0. */
export type Tile = Uint16Array | Uint32Array;

/** Never changed once made: an edit shares the tiles that it leaves alone, so `!==` finds the rest. */
export interface Raster {
  readonly form: Form;
  readonly width: number;
  readonly height: number;
  /** Row by row from the south-west; null where nothing is painted. */
  readonly tiles: readonly (Tile | null)[];
}

/** Where a raster lies on the site. A layer is one. */
export interface Placement {
  /** The south-west corner. */
  origin: Point;
  /** Metres per pixel. */
  cell: number;
}

export interface Size {
  width: number;
  height: number;
}

/** How many tiles cover so many pixels. */
export const tilesAlong = (pixels: number): number => (pixels + TILE - 1) >> TILE_BITS;

export const tileIndex = (width: number, column: number, row: number): number =>
  (row >> TILE_BITS) * tilesAlong(width) + (column >> TILE_BITS);

export const indexInTile = (column: number, row: number): number =>
  ((row & (TILE - 1)) << TILE_BITS) | (column & (TILE - 1));

/** The column and row of a tile's south-west pixel. */
export function tileCorner(width: number, index: number): [column: number, row: number] {
  const across = tilesAlong(width);
  return [(index % across) * TILE, Math.floor(index / across) * TILE];
}

export const blankTile = (form: Form): Tile =>
  form === 'scalar' ? new Uint16Array(TILE * TILE) : new Uint32Array(TILE * TILE);

export const blankRaster = (form: Form, { width, height }: Size): Raster => ({
  form,
  width,
  height,
  tiles: Array.from({ length: tilesAlong(width) * tilesAlong(height) }, () => null),
});

/** Row 0 is the southernmost. 0 outside the raster. */
export function pixelAt({ width, height, tiles }: Raster, column: number, row: number): number {
  if (!(column >= 0 && row >= 0 && column < width && row < height)) return 0;
  const tile = tiles[tileIndex(width, column, row)];
  return tile === null ? 0 : tile[indexInTile(column, row)];
}

/** The pixel under a point in stored coordinates. */
export const paintAt = (raster: Raster, { origin, cell }: Placement, x: number, y: number): number =>
  pixelAt(raster, Math.floor((x - origin[0]) / cell), Math.floor((y - origin[1]) / cell));

export const extentOf = ({ width, height }: Size, { origin: [x, y], cell }: Placement): Bounds => [
  x,
  y,
  x + width * cell,
  y + height * cell,
];

export const isBlank = ({ tiles }: Raster): boolean => tiles.every((tile) => tile === null);

/** True only if no tile under a box, in stored coordinates, has any paint. */
export function isBlankIn(
  { width, height, tiles }: Raster,
  { origin, cell }: Placement,
  minX: number,
  minY: number,
  maxX: number,
  maxY: number,
): boolean {
  const side = TILE * cell;
  const across = tilesAlong(width);
  const west = Math.max(0, Math.floor((minX - origin[0]) / side));
  const east = Math.min(across - 1, Math.floor((maxX - origin[0]) / side));
  const north = Math.min(tilesAlong(height) - 1, Math.floor((maxY - origin[1]) / side));
  for (let row = Math.max(0, Math.floor((minY - origin[1]) / side)); row <= north; row++) {
    for (let column = west; column <= east; column++) if (tiles[row * across + column] !== null) return false;
  }
  return true;
}

/** Visits every pixel that is not 0, tile by tile. */
export function forEachPainted(
  raster: Raster,
  visit: (column: number, row: number, value: number) => void,
): void {
  raster.tiles.forEach((tile, index) => {
    if (tile === null) return;
    const [west, south] = tileCorner(raster.width, index);
    for (let i = 0; i < tile.length; i++) {
      if (tile[i] !== 0) visit(west + (i & (TILE - 1)), south + (i >> TILE_BITS), tile[i]);
    }
  });
}

/** Makes a raster pixel by pixel. `fill` may set each pixel any number of times; those outside are ignored. */
export function buildRaster(
  form: Form,
  size: Size,
  fill: (set: (column: number, row: number, value: number) => void) => void,
): Raster {
  const { width, height } = size;
  const tiles = [...blankRaster(form, size).tiles];
  fill((column, row, value) => {
    if (column < 0 || row < 0 || column >= width || row >= height) return;
    const index = tileIndex(width, column, row);
    if (value === 0 && tiles[index] === null) return;
    (tiles[index] ??= blankTile(form))[indexInTile(column, row)] = value;
  });
  return { form, width, height, tiles };
}
