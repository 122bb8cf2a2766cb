import { keyOf, sequence } from '../../../maths/random.ts';
import type { CellMap } from '../cells/cell-map.ts';

/** Rows from the north; `#` is blocked. Cells are 1 m. */
export const drawnMap = (...rows: string[]): CellMap => ({
  columns: rows[0].length,
  rows: rows.length,
  cell: 1,
  walkable: Uint8Array.from(rows.toReversed().join('').split(''), (mark) => Number(mark !== '#')),
});

/** Discs and specks on a map of any shape, from nearly empty to mostly islands. */
export function randomMap(seed: number): CellMap {
  const random = sequence(keyOf(seed, 'map'));
  const [columns, rows] = [0, 0].map(() => 1 + Math.floor(45 * random()));
  const specks = 0.6 * random() ** 3;
  const discs = [0, 0, 0].map(() => [columns * random(), rows * random(), 9 * random()]);
  const walkable = Uint8Array.from({ length: columns * rows }, (_, cell) =>
    Number(
      random() > specks &&
        discs.every(([x, y, r]) => Math.hypot((cell % columns) - x, cell / columns - y) > r),
    ),
  );
  return { columns, rows, cell: 1, walkable };
}
