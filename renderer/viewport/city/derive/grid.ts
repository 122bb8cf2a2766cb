// Which batch each place belongs to. An edit then rebuilds few, and no site needs many draw calls.
import { boundsOf } from '../../../../shared/geometry/measure.ts';
import type { Point, Ring } from '../../../../shared/geometry/shapes.ts';

/** Metres. */
const CHUNK = 80;
const SMALLEST_SECTOR = 160;

export const MOST_SECTORS = 20;

export const chunkAt = ([x, y]: Point): string => `chunk ${Math.floor(x / CHUNK)} ${Math.floor(y / CHUNK)}`;

/** What lies outside the boundary goes to the nearest sector. */
export function sectorsOver(boundary: Ring): (at: Point) => string {
  const [west, south, east, north] = boundsOf(boundary);
  const [width, depth] = [Math.max(1, east - west), Math.max(1, north - south)];
  const size = Math.max(SMALLEST_SECTOR, Math.sqrt((width * depth) / MOST_SECTORS));
  const columns = Math.min(MOST_SECTORS, Math.max(1, Math.round(width / size)));
  const rows = Math.max(1, Math.min(Math.floor(MOST_SECTORS / columns), Math.round(depth / size)));
  const cell = (share: number, count: number): number =>
    Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  return ([x, y]) => `sector ${cell((x - west) / width, columns)} ${cell((y - south) / depth, rows)}`;
}
