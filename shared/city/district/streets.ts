import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Dice } from './dice.ts';
import { between, leftOf, rounded, step, towards } from './vectors.ts';

export interface Street {
  name: string;
  line: Point[];
  /** Metres between the house fronts. */
  width: number;
}

/** Metres of street per bend. */
const REACH = 30;

/** A line from `a` to `b` that bows to one side and wavers on the way. */
export function crooked(a: Point, b: Point, dice: Dice): Point[] {
  const metres = distance(a, b);
  const reaches = Math.max(2, Math.round(metres / REACH));
  const across = leftOf(towards(a, b));
  const bow = metres * dice.between(0.03, 0.08) * (dice.chance(0.5) ? 1 : -1);
  const bends = Array.from({ length: reaches - 1 }, (_, i) => {
    const share = (i + 1 + dice.between(-0.15, 0.15)) / reaches;
    return step(between(a, b, share), across, 4 * share * (1 - share) * bow + dice.between(-2, 2));
  });
  return [a, ...bends, b].map(rounded);
}
