import { length } from '../../geometry/measure.ts';
import refine from '../../kernels/assembly/refine.wasm';
import { Kernel } from '../../kernels/kernel.ts';
import { meshBindings, type HousedTerrain } from '../housing.ts';
import { NOWHERE } from '../mesh/mesh.ts';
import { pointOver } from '../point-over.ts';
import { firstEdgeTowards } from '../reach.ts';
import type { Bearings, Guide, Slopes } from '../router.ts';
import { DANGER, goingOf, NO_TARGET } from '../terrain.ts';
import type { Field } from './field.ts';
import { Marcher } from './march.ts';

/** `kernels/assembly/parts/refine.ts` tells what they do. */
interface Refiner {
  refine(goal: number, triangle: number, x: number, y: number, hx: number, hy: number, free: boolean): number;
  refinedX(): number;
  refinedY(): number;
}

const REFINER = new Kernel<Refiner>(refine);

/** Points people down the potential. Every vertex has a lower neighbour, so the way down ends at an exit. */
export class FieldGuide implements Guide {
  readonly slopes: Slopes;
  private marcher: Marcher | null = null;
  private readonly refiner: Refiner;

  constructor(
    private readonly terrain: HousedTerrain,
    private readonly field: Field,
  ) {
    this.slopes = field.slopes;
    this.refiner = REFINER.bind(terrain.memory, { ...meshBindings(terrain.mesh), ...field.slopes });
  }

  solve(goal: number): void {
    this.marcher ??= new Marcher(this.terrain, this.field);
    this.marcher.solve(goal);
  }

  draft(goal: number): void {
    this.marcher ??= new Marcher(this.terrain, this.field);
    this.marcher.draft(goal);
  }

  point(goal: number, triangle: number, bearings: Bearings, row: number): void {
    const { x, y, corners, patch } = this.terrain.mesh;
    if (patch[triangle] > 0 && (this.terrain.openings.barred[goal][patch[triangle]] & ~DANGER) > 0) {
      pointOver(this.terrain.mesh, this.edgeAwayFromGate(goal, triangle), bearings, row);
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
      bearings.headingX[row] = -slopeX / steepness;
      bearings.headingY[row] = -slopeY / steepness;
      bearings.remaining[row] =
        potential[a] +
        (slopeX * (bearings.x[row] - x[a]) + slopeY * (bearings.y[row] - y[a])) / (bx * cy - by * cx);
    } else if (steepness === 0 && this.terrain.openings.barred[goal][patch[triangle]] > 0) {
      // Level ground at the very edge of a danger zone.
      pointOver(this.terrain.mesh, this.edgeTowardsSafety(goal, triangle), bearings, row);
    } else if (
      steepness === 0 &&
      (potential[a] === 0 || potential[a] === goingOf(this.terrain, goal).threat[a])
    ) {
      // Level ground between two arms of an exit.
      pointOver(this.terrain.mesh, this.edgeTowardsExit(goal, triangle), bearings, row);
    } else {
      pointOver(this.terrain.mesh, NOWHERE, bearings, row);
    }
  }

  refine(goal: number, triangle: number, bearings: Bearings, row: number, free: boolean): void {
    const { refiner } = this;
    const { x, y, headingX, headingY, remaining } = bearings;
    if (!(remaining[row] > 0 && remaining[row] < Infinity)) return;
    if (!refiner.refine(goal, triangle, x[row], y[row], headingX[row], headingY[row], free)) return;
    headingX[row] = refiner.refinedX();
    headingY[row] = refiner.refinedY();
  }

  private edgeTowardsExit(goal: number, triangle: number): number {
    const targetAt = this.terrain.openings.targetAt[goal];
    return firstEdgeTowards(this.terrain, goal, triangle, (patch) => targetAt[patch] !== NO_TARGET);
  }

  private edgeTowardsSafety(goal: number, triangle: number): number {
    const barred = this.terrain.openings.barred[goal];
    const here = barred[this.terrain.mesh.patch[triangle]];
    return firstEdgeTowards(this.terrain, goal, triangle, (patch) => barred[patch] < here);
  }

  private edgeAwayFromGate(goal: number, triangle: number): number {
    const barred = this.terrain.openings.barred[goal];
    return firstEdgeTowards(this.terrain, goal, triangle, (patch) => (barred[patch] & ~DANGER) === 0);
  }
}
