// Triangles are stored tile by tile, so that neighbours are close in memory.
import { groupInBuckets } from '../../maths/buckets.ts';
import { NOWHERE } from './mesh.ts';
import { MM } from './segments.ts';
import type { Triangulation } from './triangulate.ts';

const TILE = 32 * MM;

/** Along a tile's side. */
const SQUARES = 16;

/** A square's column or row with its bits spread out, for the Z-order curve. */
const SPREAD = Array.from(
  { length: SQUARES },
  (_, i) => (i & 1) | ((i & 2) << 1) | ((i & 4) << 2) | ((i & 8) << 3),
);

function sortedBy(triangles: Int32Array, keys: Int32Array, count: number): Int32Array {
  return groupInBuckets(count, (put) => {
    for (let i = 0; i < triangles.length; i++) put(keys[triangles[i]], triangles[i]);
  }).items;
}

/** The triangles that are kept. The site's size is in millimetres. */
export function inTileOrder(
  { points, corners }: Triangulation,
  { width, height, dense }: { width: number; height: number; dense: boolean },
  keep: (triangle: number) => boolean,
): Int32Array {
  const columns = Math.floor(width / TILE) + 1;
  const [all, tiles, squares] = [0, 1, 2].map(() => new Int32Array(corners.length / 3));
  let count = 0;
  for (let triangle = 0; triangle < all.length; triangle++) {
    if (!keep(triangle)) continue;
    const point = points[corners[3 * triangle]];
    const column = Math.floor((point[0] * SQUARES) / TILE);
    const row = Math.floor((point[1] * SQUARES) / TILE);
    all[count++] = triangle;
    tiles[triangle] = Math.floor(row / SQUARES) * columns + Math.floor(column / SQUARES);
    squares[triangle] = SPREAD[column % SQUARES] | (SPREAD[row % SQUARES] << 1);
  }
  const kept = all.subarray(0, count);
  const within = dense ? sortedBy(kept, squares, SQUARES * SQUARES) : kept;
  return sortedBy(within, tiles, columns * (Math.floor(height / TILE) + 1));
}

/** Those of a mended triangulation: in the order that `placeOf` gives them, of `places`, and the new ones last. */
export function inEarlierOrder(
  triangles: number,
  places: number,
  placeOf: (triangle: number) => number,
  keep: (triangle: number) => boolean,
): Int32Array {
  const order = new Int32Array(places + triangles).fill(NOWHERE);
  let end = places;
  for (let triangle = 0; triangle < triangles; triangle++) {
    if (keep(triangle)) order[placeOf(triangle) === NOWHERE ? end++ : placeOf(triangle)] = triangle;
  }
  let count = 0;
  for (let place = 0; place < end; place++) if (order[place] !== NOWHERE) order[count++] = order[place];
  return order.subarray(0, count);
}
