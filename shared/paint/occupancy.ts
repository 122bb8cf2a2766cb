// Tecchia's inter-collision layer: which cells people take, and which they check before they step.
import type { Point } from '../geometry/shapes.ts';

/** Metres. One person fills a cell. */
export const OCCUPANCY_CELL = 0.5;

/** What a cell holds. `inTheWay` is taken by somebody whom another has ahead of them. */
const CELL_STATES = { free: 0, checked: 1, taken: 2, inTheWay: 3 } as const;

/** As in a drill's snapshot. */
interface People {
  origin: Point;
  positions: Float32Array;
  headings?: Uint8Array;
}

/** A square of cells, row by row from its south-west `corner`. */
interface OccupancyWindow {
  corner: Point;
  side: number;
  cells: Uint8Array;
}

/** Fills the window anew. Each person looks `metres` along their heading, as far as the first taken cell. */
export function markOccupancy(
  { corner, side, cells }: OccupancyWindow,
  people: People,
  metres: number,
): void {
  const { origin, positions, headings } = people;
  const [east, north] = [origin[0] - corner[0], origin[1] - corner[1]];
  const cellAt = (x: number, y: number): number => {
    const column = Math.floor((x + east) / OCCUPANCY_CELL);
    const row = Math.floor((y + north) / OCCUPANCY_CELL);
    return column >= 0 && row >= 0 && column < side && row < side ? row * side + column : -1;
  };
  cells.fill(CELL_STATES.free);
  for (let i = 0; i < positions.length; i += 2) {
    const cell = cellAt(positions[i], positions[i + 1]);
    if (cell >= 0) cells[cell] = CELL_STATES.taken;
  }
  headings?.forEach((heading, person) => {
    const [x, y] = [positions[2 * person], positions[2 * person + 1]];
    const own = cellAt(x, y);
    if (heading === 0 || own < 0) return;
    const angle = (2 * Math.PI * (heading - 1)) / 255;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    for (let ahead = OCCUPANCY_CELL / 2; ahead <= metres; ahead += OCCUPANCY_CELL / 2) {
      const cell = cellAt(x + ahead * cos, y + ahead * sin);
      if (cell < 0 || cell === own) continue;
      const isTaken = cells[cell] >= CELL_STATES.taken;
      cells[cell] = isTaken ? CELL_STATES.inTheWay : CELL_STATES.checked;
      if (isTaken) return;
    }
  });
}
