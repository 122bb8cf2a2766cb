import { solidsOf } from '../../city/walkable.ts';
import { ringsOf, sidesOf, type Point } from '../../geometry/shapes.ts';
import type { Site } from '../../project/site.ts';
import { pixelAt, type Raster } from '../raster.ts';
import { crossingsOf, firstBeyond, toPixels, type Side } from '../scan.ts';
import { Stroke, type Canvas, type Ink } from './stroke.ts';

/** What stops a fill: the boundary, whatever takes ground, and gates. */
export const barriersOf = (site: Site): Side[] => [
  ...[site.boundary, ...solidsOf(site).flatMap(ringsOf)].flatMap(sidesOf),
  ...site.gates.flatMap(({ line }) => sidesOf(line).slice(0, -1)),
];

/** Pixels. It keeps barriers off the pixels' centres, where rows and columns could disagree on the side. */
const NUDGE = [0.000_618_034, 0.000_314_159];

/** Which steps between neighbouring centres cross a barrier, however thin it is. A step is named by its higher pixel. */
function cutsOf(canvas: Canvas, barriers: readonly Side[]): { across: Set<number>[]; up: Set<number>[] } {
  const { width, height } = canvas.raster;
  const placed = (point: Point): Point => {
    const [x, y] = toPixels(canvas, point);
    return [x + NUDGE[0], y + NUDGE[1]];
  };
  const sides = barriers.map(([a, b]): Side => [placed(a), placed(b)]);
  const turned = sides.map(([a, b]): Side => [
    [a[1], a[0]],
    [b[1], b[0]],
  ]);
  const up = Array.from({ length: height }, () => new Set<number>());
  crossingsOf(turned, width).forEach((ys, column) => ys.forEach((y) => up[firstBeyond(y)]?.add(column)));
  return { across: crossingsOf(sides, height).map((xs) => new Set(xs.map(firstBeyond))), up };
}

/** Paints the patch of like pixels around a point, as far as other paint and the barriers. */
export function floodFill(canvas: Canvas, at: Point, ink: Ink, barriers: readonly Side[]): Raster {
  const { raster } = canvas;
  const { width, height } = raster;
  const [startColumn, startRow] = toPixels(canvas, at).map(Math.floor);
  if (!(startColumn >= 0 && startRow >= 0 && startColumn < width && startRow < height)) return raster;
  const old = pixelAt(raster, startColumn, startRow);
  if (old === ink.value) return raster;

  const { across, up } = cutsOf(canvas, barriers);
  const stroke = new Stroke(canvas, ink);
  const filled: Uint8Array[] = [];
  const isOpen = (column: number, row: number): boolean =>
    !filled[row]?.[column] && pixelAt(raster, column, row) === old;
  const seeds: Point[] = [[startColumn, startRow]];

  const seedBeside = (row: number, next: number, start: number, end: number): void => {
    if (next < 0 || next >= height) return;
    const [between, within] = [up[Math.max(row, next)], across[next]];
    let joined = false;
    for (let column = start; column < end; column++) {
      const open = isOpen(column, next);
      if (!open || within.has(column)) joined = false;
      if (!open || joined || between.has(column)) continue;
      seeds.push([column, next]);
      joined = true;
    }
  };

  for (let seed = seeds.pop(); seed; seed = seeds.pop()) {
    const [column, row] = seed;
    if (!isOpen(column, row)) continue;
    let [start, end] = [column, column + 1];
    while (start > 0 && !across[row].has(start) && isOpen(start - 1, row)) start--;
    while (end < width && !across[row].has(end) && isOpen(end, row)) end++;
    (filled[row] ??= new Uint8Array(width)).fill(1, start, end);
    stroke.coverage.span(row, start, end);
    seedBeside(row, row - 1, start, end);
    seedBeside(row, row + 1, start, end);
  }
  return stroke.raster();
}
