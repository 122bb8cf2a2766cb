import { boundsOf } from '../geometry/measure.ts';
import type { Site } from '../project/site.ts';
import { fitsLimits } from './limits.ts';
import type { Placement, Size } from './raster.ts';

/** The pixels of a layer, and where they lie. */
export interface Grid extends Placement, Size {}

/** Covers the site's boundary. Pixels begin at whole multiples of `cell`, so that layers line up. */
export function gridOver({ boundary }: Pick<Site, 'boundary'>, cell: number): Grid {
  const [west, south, east, north] = boundsOf(boundary).map((metres) => Number((metres / cell).toFixed(6)));
  const [column, row] = [Math.floor(west), Math.floor(south)];
  return {
    origin: [Number((column * cell).toFixed(6)), Number((row * cell).toFixed(6))],
    cell,
    width: Math.max(1, Math.ceil(east) - column),
    height: Math.max(1, Math.ceil(north) - row),
  };
}

/** The finest of `finest`, twice that, and so on, that covers the site with about `pixels` at most. */
export function gridWithin(site: Pick<Site, 'boundary'>, finest: number, pixels: number): Grid {
  const grid = gridOver(site, finest);
  const fits = grid.width * grid.height <= 1.01 * pixels && fitsLimits(grid);
  return fits ? grid : gridWithin(site, 2 * finest, pixels);
}
