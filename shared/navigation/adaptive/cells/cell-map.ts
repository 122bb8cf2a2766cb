import { nextEdge, NOWHERE, type Mesh } from '../../mesh/mesh.ts';

/** Square cells from (0, 0), row by row from the south. */
export interface Lattice {
  columns: number;
  rows: number;
  /** Metres. */
  cell: number;
}

export interface CellMap extends Lattice {
  /** 1 for a cell that is open ground throughout. */
  walkable: Uint8Array;
}

/** Metres. Smaller cells would only trace slanted walls with ever more rectangles. */
const SMALLEST_CELL = 0.2;

/** In cells. It absorbs rounding. */
const HAIR = 1e-6;

/** `resolution` cells span the longer side. */
export function latticeOver({ x, y }: Mesh, resolution: number): Lattice {
  const [width, height] = [x, y].map((values) => values.reduce((most, value) => Math.max(most, value), 1));
  const cell = Math.max(SMALLEST_CELL, Math.max(width, height) / resolution);
  return { columns: Math.ceil(width / cell - HAIR), rows: Math.ceil(height / cell - HAIR), cell };
}

/** The cells that lie wholly on `open` triangles. No wall, however thin, runs through one. */
export function mapCells(mesh: Mesh, lattice: Lattice, open: (triangle: number) => boolean): CellMap {
  const map = { ...lattice, walkable: new Uint8Array(lattice.columns * lattice.rows) };
  const { across, patch } = mesh;
  for (let triangle = 0; triangle < patch.length; triangle++) if (open(triangle)) fill(map, mesh, triangle);
  for (let edge = 0; edge < across.length; edge++) {
    if (open((edge / 3) | 0) && (across[edge] === NOWHERE || !open(across[edge]))) strike(map, mesh, edge);
  }
  return map;
}

/** Marks the cells whose centres lie in a triangle. */
function fill({ columns, rows, cell, walkable }: CellMap, { x, y, corners }: Mesh, triangle: number): void {
  const heights = [0, 1, 2].map((k) => y[corners[3 * triangle + k]] / cell - 0.5);
  const last = Math.min(rows - 1, Math.floor(Math.max(...heights) + HAIR));
  for (let row = Math.max(0, Math.ceil(Math.min(...heights) - HAIR)); row <= last; row++) {
    let [west, east] = [Infinity, -Infinity];
    for (let k = 0; k < 3; k++) {
      const [from, to] = [heights[k], heights[(k + 1) % 3]];
      if (from === to || row < Math.min(from, to) - HAIR || row > Math.max(from, to) + HAIR) continue;
      const [a, b] = [x[corners[3 * triangle + k]], x[corners[nextEdge(3 * triangle + k)]]];
      const at = (a + (b - a) * within((row - from) / (to - from))) / cell - 0.5;
      [west, east] = [Math.min(west, at), Math.max(east, at)];
    }
    const end = Math.min(columns - 1, Math.floor(east + HAIR));
    for (let column = Math.max(0, Math.ceil(west - HAIR)); column <= end; column++) {
      walkable[row * columns + column] = 1;
    }
  }
}

const within = (share: number): number => Math.min(1, Math.max(0, share));

/** Clears every cell through which an edge runs. One that it only borders stays. */
function strike({ columns, cell, walkable }: CellMap, { x, y, corners }: Mesh, edge: number): void {
  const [a, b] = [corners[edge], corners[nextEdge(edge)]];
  const [ax, ay, bx, by] = [x[a] / cell, y[a] / cell, x[b] / cell, y[b] / cell];
  for (let row = Math.floor(Math.min(ay, by) + HAIR); row < Math.max(ay, by) - HAIR; row++) {
    const from = ay === by ? ax : ax + (bx - ax) * within((row - ay) / (by - ay));
    const to = ay === by ? bx : ax + (bx - ax) * within((row + 1 - ay) / (by - ay));
    for (let column = Math.floor(Math.min(from, to) + HAIR); column < Math.max(from, to) - HAIR; column++) {
      walkable[row * columns + column] = 0;
    }
  }
}
