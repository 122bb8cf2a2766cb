import { totalArea } from '../../geometry/measure.ts';
import { grow, subtract, union } from '../../geometry/regions.ts';
import { ringsOf, type Point, type Polygon } from '../../geometry/shapes.ts';
import { originOf, readingsOf } from './outline.ts';
import { polygonsOf, sweep } from './skeleton/sweep.ts';
import type { SideTest } from './types.ts';

/** The share of an inset plan that rounding may leave outside the plan. */
const SPILL = 0.01;

/**
 * The plan with its sides `metres` further in and its corners mitred, except for the sides that `stays`
 * picks. It may fall into pieces, or vanish. Outlines run anticlockwise and holes clockwise.
 */
export function insetPlan(plan: Polygon, metres: number, stays?: SideTest): Polygon[] {
  if (!(metres > 0)) return union([plan]);
  const [x0, y0] = originOf(plan);
  for (const reading of readingsOf(plan, stays)) {
    const stages = sweep(reading, [metres]);
    if (!stages) continue;
    const pieces = union(
      polygonsOf(stages[0].outline).map((piece) => {
        const [outline, ...holes] = ringsOf(piece).map((ring) =>
          ring.map(([x, y]): Point => [x + x0, y + y0]),
        );
        return { outline, holes };
      }),
    );
    if (totalArea(subtract(pieces, [plan])) <= SPILL * totalArea(pieces)) return pieces;
  }
  return grow(union([plan]), -metres);
}
