import { length } from '../geometry/measure.ts';
import { keyOf, sequence } from '../maths/random.ts';
import type { CellMap } from '../navigation/adaptive/cells/cell-map.ts';
import { shortestTo } from './shortest.ts';

/** Journeys to one cell. */
interface Heat {
  goal: number;
  starts: number[];
  /** Per cell, in metres. */
  shortest: Float64Array;
}

/** What every configuration is tried on. All of it lies on the largest connected piece of ground. */
export interface Course {
  cells: number[];
  /** The first leads to the middle of the map, as in the paper; the others to cells drawn at random. */
  heats: Heat[];
}

const HEATS = 5;
const STARTS = 200;

/** Cells. Over less, the rounding of the shortest way would show. */
const SHORTEST_JOURNEY = 4;

function largestPiece({ columns, walkable }: CellMap): number[] {
  const left = walkable.slice();
  let largest: number[] = [];
  for (let first = left.indexOf(1); first >= 0; first = left.indexOf(1, first)) {
    const piece = [first];
    left[first] = 0;
    for (const cell of piece) {
      const column = cell % columns;
      for (const other of [
        cell - columns,
        cell + columns,
        column > 0 ? cell - 1 : -1,
        column < columns - 1 ? cell + 1 : -1,
      ]) {
        if (left[other] !== 1) continue;
        left[other] = 0;
        piece.push(other);
      }
    }
    if (piece.length > largest.length) largest = piece;
  }
  return largest;
}

/** Null if the map is too small for a journey. */
export function courseOn(map: CellMap): Course | null {
  const { columns, rows } = map;
  const cells = largestPiece(map);
  if (cells.length === 0) return null;
  const random = sequence(keyOf(1, 'course'));
  const any = (): number => cells[Math.floor(random() * cells.length)];
  const offCentre = (cell: number): number =>
    length((cell % columns) - columns / 2, Math.floor(cell / columns) - rows / 2);
  const middle = cells.reduce((best, cell) => (offCentre(cell) < offCentre(best) ? cell : best));
  const heats = [middle, ...Array.from({ length: HEATS - 1 }, any)].map((goal) => {
    const shortest = shortestTo(map, goal);
    const starts = Array.from({ length: STARTS }, any).filter(
      (cell) => shortest[cell] >= SHORTEST_JOURNEY * map.cell,
    );
    return { goal, starts, shortest };
  });
  return heats.some(({ starts }) => starts.length > 0) ? { cells, heats } : null;
}
