import { solidsOf } from '../../city/walkable.ts';
import type { Segment } from '../../geometry/lines.ts';
import { ringsOf, sidesOf, type Point } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import { indexInTile, pixelAt, TILE, tileIndex, type Raster } from '../raster.ts';
import { toPixels } from '../scan.ts';
import { cutsOf, type Cuts } from './cuts.ts';
import { Stroke, type Canvas, type Ink } from './stroke.ts';

/** What stops a fill: the boundary, whatever takes ground, and gates. */
export const barriersOf = (site: Site): Segment[] => [
  ...[site.boundary, ...solidsOf(site).flatMap(ringsOf)].flatMap(sidesOf),
  ...site.gates.flatMap(({ line }) => sidesOf(line).slice(0, -1)),
];

/** Takes the columns of a row from `start` up to but not including `end`. */
type Cover = (row: number, start: number, end: number) => void;

/** What a fill knows of a pixel, as bits: it is unlike the seed, or filled; a barrier parts it from its neighbour. */
const OTHER = 1;
const FILLED = 2;
const CUT_WEST = 4;
const CUT_SOUTH = 8;

type FlagsOf = (row: number) => Uint8Array;

/** Each row is looked at only once the fill gets there. */
function flagsFor({ width, tiles }: Raster, { west, south }: Cuts, old: number): FlagsOf {
  const rows: Uint8Array[] = [];
  const survey = (row: number): Uint8Array => {
    const flags = new Uint8Array(width);
    for (let first = 0; first < width; first += TILE) {
      const tile = tiles[tileIndex(width, first, row)];
      const [end, offset] = [Math.min(width, first + TILE), indexInTile(0, row) - first];
      if (!tile && old !== 0) flags.fill(OTHER, first, end);
      if (!tile) continue;
      for (let column = first; column < end; column++)
        if (tile[offset + column] !== old) flags[column] = OTHER;
    }
    for (const column of west[row]) if (column >= 0 && column < width) flags[column] |= CUT_WEST;
    for (const column of south[row]) flags[column] |= CUT_SOUTH;
    return flags;
  };
  return (row) => (rows[row] ??= survey(row));
}

/** Covers the pixels that are like `seed` and joined to it. Returns those that border on other paint. */
function spread({ width, height }: Raster, flagsOf: FlagsOf, seed: Point, cover: Cover): Point[] {
  const seeds = [seed];
  const rim: Point[] = [];

  const seedBeside = (row: number, next: number, start: number, end: number): void => {
    if (next < 0 || next >= height) return;
    const [between, within] = [flagsOf(Math.max(row, next)), flagsOf(next)];
    let joined = false;
    for (let column = start; column < end; column++) {
      const flags = within[column];
      if (flags & OTHER) rim.push([column, row]);
      if (flags & (OTHER | FILLED | CUT_WEST)) joined = false;
      if (joined || flags & (OTHER | FILLED) || between[column] & CUT_SOUTH) continue;
      seeds.push([column, next]);
      joined = true;
    }
  };

  for (let at = seeds.pop(); at; at = seeds.pop()) {
    const [column, row] = at;
    const flags = flagsOf(row);
    if (flags[column] & FILLED) continue;
    let start = column;
    let end = column;
    while (start > 0 && !(flags[start] & CUT_WEST) && !(flags[start - 1] & (OTHER | FILLED)))
      flags[--start] |= FILLED;
    do flags[end++] |= FILLED;
    while (end < width && !(flags[end] & (OTHER | FILLED | CUT_WEST)));
    cover(row, start, end);
    rim.push([start, row], [end - 1, row]);
    seedBeside(row, row - 1, start, end);
    seedBeside(row, row + 1, start, end);
  }
  return rim;
}

const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** Goes on up the soft edges of other paint as far as `top`, which would otherwise be left as a pale seam. */
function climb(raster: Raster, flagsOf: FlagsOf, rim: Point[], top: number, cover: Cover): void {
  const climbed = new Set<number>();
  for (let at = rim.pop(); at; at = rim.pop()) {
    const [x, y] = at;
    for (const [east, north] of STEPS) {
      const [column, row] = [x + east, y + north];
      const level = pixelAt(raster, column, row);
      if (level === 0) continue;
      const rises = (dx: number, dy: number): boolean => pixelAt(raster, column + dx, row + dy) > level;
      const isSlope = level > pixelAt(raster, x, y) && rises(east, north);
      // Where two soft edges meet in a corner, the way goes along the crease between them.
      const isCrease = rises(north, east) && rises(-north, -east);
      if (level >= top || !(isSlope || isCrease) || climbed.has(row * raster.width + column)) continue;
      if (east === 0 ? flagsOf(Math.max(y, row))[x] & CUT_SOUTH : flagsOf(y)[Math.max(x, column)] & CUT_WEST)
        continue;
      climbed.add(row * raster.width + column);
      cover(row, column, column + 1);
      rim.push([column, row]);
    }
  }
}

/** Paints the patch of like pixels around a point, as far as other paint and the barriers. */
export function floodFill(canvas: Canvas, at: Point, ink: Ink, barriers: readonly Segment[]): Raster {
  const { raster } = canvas;
  const [column, row] = toPixels(canvas, at).map(Math.floor);
  const isOnIt = column >= 0 && row >= 0 && column < raster.width && row < raster.height;
  if (!isOnIt || pixelAt(raster, column, row) === ink.value) return raster;

  const flagsOf = flagsFor(raster, cutsOf(canvas, barriers), pixelAt(raster, column, row));
  const stroke = new Stroke(canvas, ink);
  const cover: Cover = (...span) => stroke.coverage.span(...span);
  const rim = spread(raster, flagsOf, [column, row], cover);
  if (raster.form === 'scalar' && pixelAt(raster, column, row) === 0)
    climb(raster, flagsOf, rim, ink.value, cover);
  return stroke.raster();
}
