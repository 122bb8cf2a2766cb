import { nestByWinding } from '../../geometry/nest.ts';
import type { Polygon, Ring } from '../../geometry/shapes.ts';

const MOST_OUTLINES = 50_000;
const MOST_POINTS = 2_000_000;

/** East, north, west, south. */
const HEADINGS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/**
 * The outlines of a mask's cells, in columns and rows, through the middle of each outer side. Cells that
 * meet at a corner are one shape, as nobody passes between them. Null if there are too many.
 */
export function contoursOf(mask: Uint8Array, columns: number): Polygon[] | null {
  const ahead = [1, columns, -1, -columns];
  const passed = new Uint8Array(mask.length);
  const rings: Ring[] = [];
  let points = 0;
  for (let start = columns; start < mask.length; start++) {
    if (mask[start] === 0 || mask[start - columns] !== 0 || passed[start] === 1) continue;
    const ring: Ring = [];
    // Along the south side of the cell, heading east, with the shape on the left.
    let [cell, heading] = [start, 0];
    do {
      if (heading === 0) passed[cell] = 1;
      const right = (heading + 3) % 4;
      const [x, y] = HEADINGS[right];
      ring.push([(cell % columns) + (1 + x) / 2, Math.floor(cell / columns) + (1 + y) / 2]);
      if (++points > MOST_POINTS) return null;
      const next = cell + ahead[heading];
      if (mask[next + ahead[right]] !== 0) [cell, heading] = [next + ahead[right], right];
      else if (mask[next] !== 0) cell = next;
      else heading = (heading + 1) % 4;
    } while (cell !== start || heading !== 0);
    if (rings.push(ring) > MOST_OUTLINES) return null;
  }
  return nestByWinding(rings);
}
