import { length } from '../geometry/measure.ts';
import { nextEdge, NOWHERE, type Mesh } from './mesh/mesh.ts';
import type { Bearings } from './router.ts';

/** Aims a hair beyond the middle of an edge, with the right of way over everybody. `NOWHERE` makes them stand. */
export function pointOver({ x, y, corners }: Mesh, edge: number, bearings: Bearings, row: number): void {
  if (edge === NOWHERE) {
    bearings.headingX[row] = bearings.headingY[row] = 0;
    bearings.remaining[row] = Infinity;
    return;
  }
  const a = corners[edge];
  const b = corners[nextEdge(edge)];
  const dx = (x[a] + x[b]) / 2 + 0.01 * (y[b] - y[a]) - bearings.x[row];
  const dy = (y[a] + y[b]) / 2 - 0.01 * (x[b] - x[a]) - bearings.y[row];
  bearings.headingX[row] = dx / length(dx, dy);
  bearings.headingY[row] = dy / length(dx, dy);
  bearings.remaining[row] = 0;
}
