import { length } from '../../geometry/measure.ts';
import { nextEdge, NOWHERE } from '../mesh/mesh.ts';
import { firstEdgeTowards } from '../reach.ts';
import type { Bearing, Guide } from '../router.ts';
import { NO_EXIT, type Terrain } from '../terrain.ts';
import type { Field } from './field.ts';
import { Marcher } from './march.ts';

/** Points people down the potential. Every vertex has a lower neighbour, so the way down ends at an exit. */
export class FieldGuide implements Guide {
  private marcher: Marcher | null = null;

  constructor(
    private readonly terrain: Terrain,
    private readonly field: Field,
  ) {}

  solve(goal: number): void {
    this.marcher ??= new Marcher(this.terrain, this.field);
    this.marcher.solve(goal);
  }

  point(goal: number, triangle: number, px: number, py: number, bearing: Bearing): void {
    const { x, y, corners, patch } = this.terrain.mesh;
    if (this.terrain.openings.patchBlocked[patch[triangle]] === 1) {
      this.pointOver(this.edgeAwayFromGate(triangle), px, py, bearing);
      return;
    }
    const potential = this.field.potential[goal];
    const a = corners[3 * triangle];
    const b = corners[3 * triangle + 1];
    const c = corners[3 * triangle + 2];
    const riseB = potential[b] - potential[a];
    const riseC = potential[c] - potential[a];
    const bx = x[b] - x[a];
    const by = y[b] - y[a];
    const cx = x[c] - x[a];
    const cy = y[c] - y[a];
    const slopeX = riseB * cy - riseC * by;
    const slopeY = riseC * bx - riseB * cx;
    const steepness = length(slopeX, slopeY);
    if (steepness > 0 && steepness < Infinity) {
      bearing.x = -slopeX / steepness;
      bearing.y = -slopeY / steepness;
      bearing.remaining = potential[a] + (slopeX * (px - x[a]) + slopeY * (py - y[a])) / (bx * cy - by * cx);
    } else if (potential[a] === 0 && steepness === 0) {
      // Level ground between two arms of an exit.
      this.pointOver(this.edgeTowardsExit(goal, triangle), px, py, bearing);
    } else {
      this.pointOver(NOWHERE, px, py, bearing);
    }
  }

  private edgeTowardsExit(goal: number, triangle: number): number {
    const { mesh, openings } = this.terrain;
    return firstEdgeTowards(mesh, openings, triangle, (patch) => openings.exitAt[goal][patch] !== NO_EXIT);
  }

  private edgeAwayFromGate(triangle: number): number {
    const { mesh, openings } = this.terrain;
    return firstEdgeTowards(mesh, openings, triangle, (patch) => openings.patchBlocked[patch] === 0);
  }

  /** Aims a hair beyond the middle of an edge, with the right of way over everybody. */
  private pointOver(edge: number, px: number, py: number, bearing: Bearing): void {
    if (edge === NOWHERE) {
      bearing.x = bearing.y = 0;
      bearing.remaining = Infinity;
      return;
    }
    const { x, y, corners } = this.terrain.mesh;
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const dx = (x[a] + x[b]) / 2 + 0.01 * (y[b] - y[a]) - px;
    const dy = (y[a] + y[b]) / 2 - 0.01 * (x[b] - x[a]) - py;
    bearing.x = dx / length(dx, dy);
    bearing.y = dy / length(dx, dy);
    bearing.remaining = 0;
  }
}
