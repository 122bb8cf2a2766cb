// Finds every cell that a triangle touches, however slightly: a wall without thickness still fills cells.
import { crossOf, isGentle } from './faces.ts';
import type { Grid } from './grid.ts';

/** The triangle lies between the heights `low` and `high` in that cell. */
type Visit = (cell: number, low: number, high: number, gentle: boolean) => void;

/** Two cuts along each of two axes leave at most seven corners. */
const polygon = (): Float64Array => new Float64Array(3 * 8);

export function rasterise(triangles: Float32Array, grid: Grid, visit: Visit): void {
  const { corner, cell, margin, columns, rows } = grid;
  // x and y are in cells, z in metres.
  const [whole, half, strip, piece] = [polygon(), polygon(), polygon(), polygon()];
  for (let at = 0; at < triangles.length; at += 9) {
    const normal = crossOf(triangles, at);
    if (normal[0] === 0 && normal[1] === 0 && normal[2] === 0) continue;
    for (let i = 0; i < 9; i += 3) {
      whole[i] = (triangles[at + i] - corner[0]) / cell;
      whole[i + 1] = (triangles[at + i + 1] - corner[1]) / cell;
      whole[i + 2] = triangles[at + i + 2];
    }
    const gentle = isGentle(normal);
    const perColumn = (-normal[0] / normal[2]) * cell;
    const perRow = (-normal[1] / normal[2]) * cell;
    const spread = (Math.abs(perColumn) + Math.abs(perRow)) / 2;

    const lastRow = Math.min(rows - 1 - margin, Math.floor(most(whole, 3, 1)));
    for (let row = Math.max(margin, Math.floor(least(whole, 3, 1))); row <= lastRow; row++) {
      const count = cut(half, cut(whole, 3, half, 1, row, 1), strip, 1, row + 1, -1);
      const first = Math.max(margin, Math.floor(least(strip, count, 0)));
      const last = Math.min(columns - 1 - margin, Math.floor(most(strip, count, 0)));
      if (gentle) {
        // The plane gives the heights without cutting, which is most of the work saved.
        const [bottom, top] = [least(strip, count, 2), most(strip, count, 2)];
        const start = whole[2] + perRow * (row + 0.5 - whole[1]) + perColumn * (0.5 - whole[0]);
        for (let column = first; column <= last; column++) {
          const z = start + perColumn * column;
          visit(row * columns + column, Math.max(bottom, z - spread), Math.min(top, z + spread), true);
        }
        continue;
      }
      for (let column = first; column <= last; column++) {
        const corners = cut(half, cut(strip, count, half, 0, column, 1), piece, 0, column + 1, -1);
        if (corners > 0)
          visit(row * columns + column, least(piece, corners, 2), most(piece, corners, 2), false);
      }
    }
  }
}

/** Writes to `to` the part of a convex polygon on one `side` of `level`, and returns its number of corners. */
function cut(
  from: Float64Array,
  count: number,
  to: Float64Array,
  axis: number,
  level: number,
  side: number,
): number {
  let length = 0;
  for (let a = 3 * count - 3, b = 0; b < 3 * count; a = b, b += 3) {
    const before = side * (from[a + axis] - level);
    const after = side * (from[b + axis] - level);
    if (before * after < 0) {
      const share = before / (before - after);
      for (let i = 0; i < 3; i++) to[length++] = from[a + i] + share * (from[b + i] - from[a + i]);
    }
    if (after >= 0) for (let i = 0; i < 3; i++) to[length++] = from[b + i];
  }
  return length / 3;
}

function least(points: Float64Array, count: number, axis: number): number {
  let value = Infinity;
  for (let i = axis; i < 3 * count; i += 3) if (points[i] < value) value = points[i];
  return value;
}

function most(points: Float64Array, count: number, axis: number): number {
  let value = -Infinity;
  for (let i = axis; i < 3 * count; i += 3) if (points[i] > value) value = points[i];
  return value;
}
