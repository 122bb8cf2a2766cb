import { solidsOf } from '../../city/walkable.ts';
import { ringsOf, sidesOf, type Point } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import { pixelAt, type Raster } from '../raster.ts';
import { toPixels, type Side } from '../scan.ts';
import { cutsOf, type Cuts } from './cuts.ts';
import { Stroke, type Canvas, type Ink } from './stroke.ts';

/** What stops a fill: the boundary, whatever takes ground, and gates. */
export const barriersOf = (site: Site): Side[] => [
  ...[site.boundary, ...solidsOf(site).flatMap(ringsOf)].flatMap(sidesOf),
  ...site.gates.flatMap(({ line }) => sidesOf(line).slice(0, -1)),
];

/** Takes the columns of a row from `start` up to but not including `end`. */
type Cover = (row: number, start: number, end: number) => void;

/** Covers the pixels that are like `seed` and joined to it. Returns those that border on other paint. */
function spread(raster: Raster, { west, south }: Cuts, seed: Point, cover: Cover): Point[] {
  const { width, height } = raster;
  const old = pixelAt(raster, ...seed);
  const filled: Uint8Array[] = [];
  const isOpen = (column: number, row: number): boolean =>
    !filled[row]?.[column] && pixelAt(raster, column, row) === old;
  const seeds = [seed];
  const rim: Point[] = [];

  const seedBeside = (row: number, next: number, start: number, end: number): void => {
    if (next < 0 || next >= height) return;
    const [between, within, done] = [south[Math.max(row, next)], west[next], filled[next]];
    let joined = false;
    for (let column = start; column < end; column++) {
      const open = isOpen(column, next);
      if (!open && !done?.[column]) rim.push([column, row]);
      if (!open || within.has(column)) joined = false;
      if (!open || joined || between.has(column)) continue;
      seeds.push([column, next]);
      joined = true;
    }
  };

  for (let at = seeds.pop(); at; at = seeds.pop()) {
    const [column, row] = at;
    if (!isOpen(column, row)) continue;
    let [start, end] = [column, column + 1];
    while (start > 0 && !west[row].has(start) && isOpen(start - 1, row)) start--;
    while (end < width && !west[row].has(end) && isOpen(end, row)) end++;
    (filled[row] ??= new Uint8Array(width)).fill(1, start, end);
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
function climb(raster: Raster, { west, south }: Cuts, rim: Point[], top: number, cover: Cover): void {
  const climbed = new Set<number>();
  for (let at = rim.pop(); at; at = rim.pop()) {
    const [x, y] = at;
    for (const [east, north] of STEPS) {
      const [column, row] = [x + east, y + north];
      const level = pixelAt(raster, column, row);
      const rises = (dx: number, dy: number): boolean => pixelAt(raster, column + dx, row + dy) > level;
      const isSlope = level > pixelAt(raster, x, y) && rises(east, north);
      // Where two soft edges meet in a corner, the way goes along the crease between them.
      const isCrease = level > 0 && rises(north, east) && rises(-north, -east);
      if (level >= top || !(isSlope || isCrease) || climbed.has(row * raster.width + column)) continue;
      if (east === 0 ? south[Math.max(y, row)].has(x) : west[y].has(Math.max(x, column))) continue;
      climbed.add(row * raster.width + column);
      cover(row, column, column + 1);
      rim.push([column, row]);
    }
  }
}

/** Paints the patch of like pixels around a point, as far as other paint and the barriers. */
export function floodFill(canvas: Canvas, at: Point, ink: Ink, barriers: readonly Side[]): Raster {
  const { raster } = canvas;
  const [column, row] = toPixels(canvas, at).map(Math.floor);
  const isOnIt = column >= 0 && row >= 0 && column < raster.width && row < raster.height;
  if (!isOnIt || pixelAt(raster, column, row) === ink.value) return raster;

  const cuts = cutsOf(canvas, barriers);
  const stroke = new Stroke(canvas, ink);
  const cover: Cover = (...span) => stroke.coverage.span(...span);
  const rim = spread(raster, cuts, [column, row], cover);
  if (raster.form === 'scalar' && pixelAt(raster, column, row) === 0)
    climb(raster, cuts, rim, ink.value, cover);
  return stroke.raster();
}
