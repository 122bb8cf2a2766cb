import { keyOf, sequence } from '../../../maths/random.ts';
import type { CellMap } from './cell-map.ts';
import type { Configuration } from './configuration.ts';

/** The walkable cells as one reads a page, from the north-west. */
export function inReadingOrder({ columns, rows, walkable }: CellMap): Int32Array {
  const cells = new Int32Array(walkable.length);
  let count = 0;
  for (let row = rows - 1; row >= 0; row--) {
    for (let cell = row * columns; cell < (row + 1) * columns; cell++) {
      if (walkable[cell] === 1) cells[count++] = cell;
    }
  }
  return cells.subarray(0, count);
}

/** The first seeds among `cells`, which are in reading order. */
export function seedsAmong(
  cells: Int32Array,
  columns: number,
  seeding: Configuration['seeding'],
): Int32Array {
  if (seeding === 'single') return cells.subarray(0, 1);
  if (seeding === 'border') return onBorder(cells, columns);
  const number = Number(seeding.replace(/\D+/, ''));
  return seeding.startsWith('random')
    ? drawn(cells, number)
    : cells.filter((cell) => (cell % columns) % number === 0 && Math.floor(cell / columns) % number === 0);
}

/** The border is that of the box round the walkable cells, since a site's own outermost cells are walls. */
function onBorder(cells: Int32Array, columns: number): Int32Array {
  const west = cells.reduce((least, cell) => Math.min(least, cell % columns), columns);
  const east = cells.reduce((most, cell) => Math.max(most, cell % columns), 0);
  const [north, south] = [cells[0], cells[cells.length - 1]].map((cell) => Math.floor(cell / columns));
  return cells.filter((cell) => {
    const row = Math.floor(cell / columns);
    return cell % columns === west || cell % columns === east || row === north || row === south;
  });
}

/** Always the same draws, so that a drill gets the rectangles that the lab showed. */
function drawn(cells: Int32Array, count: number): Int32Array {
  const random = sequence(keyOf(1, 'seeds'));
  const chosen = new Set<number>();
  while (chosen.size < Math.min(count, cells.length)) chosen.add(cells[Math.floor(random() * cells.length)]);
  return Int32Array.from(chosen);
}
