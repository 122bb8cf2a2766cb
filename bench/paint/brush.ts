import { rectangle, type Point } from '../../shared/geometry/shapes.ts';
import { quantile } from '../../shared/maths/numbers.ts';
import { gridOver } from '../../shared/paint/grid.ts';
import { updatePages, type Page } from '../../shared/paint/pages.ts';
import { blankRaster, blankTile, WHITE } from '../../shared/paint/raster.ts';
import { Stroke } from '../../shared/paint/tools/stroke.ts';

const SIDE = 2000;
const DABS = 400;
const TARGET_MS = 8;

/** Milliseconds for each dab: from the pointer's place to the bytes that a texture is given. */
function dabs(cell: number, size: number): number[] {
  const grid = gridOver({ boundary: rectangle(0, 0, SIDE, SIDE) }, cell);
  // Painted all over, so that every dab has tiles to copy and blend.
  const blank = blankRaster('scalar', grid);
  let raster = {
    ...blank,
    tiles: blank.tiles.map((_, i) => blankTile('scalar').fill(1 + i)) as typeof blank.tiles,
  };
  const pages = new Map<string, Page>();
  updatePages(pages, raster);
  return Array.from({ length: DABS }, (_, i) => {
    const at: Point = [(i * 617.3) % SIDE, (i * 1131.7) % SIDE];
    const started = performance.now();
    const stroke = new Stroke({ ...grid, raster }, { value: WHITE });
    stroke.line(at, at, { size, softness: 0.5 });
    raster = stroke.raster();
    updatePages(pages, raster);
    return performance.now() - started;
  });
}

/** Returns whether 95 in 100 dabs meet the target, for each brush. */
export function brush(): boolean {
  console.log(`\nA brush dab on a site of 2 km, against a target of ${TARGET_MS} ms:`);
  const cases = [0.5, 0.25].flatMap((cell) => [4, 50].map((size) => ({ cell, size })));
  const met = cases.map(({ cell, size }) => {
    const costs = dabs(cell, size);
    const [median, slow] = [0.5, 0.95].map((share) => quantile(costs, share));
    console.log(
      `  ${size} m brush, ${cell} m pixels: median ${median.toFixed(2)} ms, 95th percentile ${slow.toFixed(2)} ms`,
    );
    return slow < TARGET_MS;
  });
  return met.every(Boolean);
}
