import type { Distribution } from '../../shared/project/scenario.ts';
import type { Quantity } from '../text/quantity.ts';

export type Shape = 'fixed' | 'normal' | 'uniform';

/** How far a new spread reaches either side of its centre, as a share of it. */
const SPREAD = 0.2;
/** The width of a new spread about nothing, such as no delay. */
const SPREAD_OF_ZERO = 30;

export const shapeOf = (distribution: Distribution): Shape =>
  typeof distribution === 'number' ? 'fixed' : distribution.mean === undefined ? 'uniform' : 'normal';

function centreOf(distribution: Distribution): number {
  if (typeof distribution === 'number') return distribution;
  return distribution.mean === undefined ? (distribution.min + distribution.max) / 2 : distribution.mean;
}

const tidy = (value: number): number => Number(value.toPrecision(3));

/** A distribution of another shape about the same centre, within what the quantity allows. */
export function reshape(distribution: Distribution, shape: Shape, { max }: Quantity): Distribution {
  if (shape === shapeOf(distribution)) return distribution;
  const centre = Number(centreOf(distribution).toPrecision(12));
  if (shape === 'fixed') return centre;
  if (centre === 0) {
    return shape === 'normal'
      ? { mean: SPREAD_OF_ZERO / 2, sd: SPREAD_OF_ZERO / 6 }
      : { min: 0, max: SPREAD_OF_ZERO };
  }
  const reach = centre * SPREAD;
  return shape === 'normal'
    ? { mean: centre, sd: tidy(reach) }
    : { min: tidy(centre - reach), max: Math.min(max, tidy(centre + reach)) };
}
