import { distance, ringContains } from '../../geometry/measure.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import type { Dice } from './dice.ts';
import type { Lot } from './lots.ts';
import { frameAt, towards } from './vectors.ts';

/** Metres kept clear beside a wing, and twice that beyond it. */
const CLEARANCE = 1.5;

/** Low wings that reach into the yard from lots with straight backs. Each ring starts and ends on its house. */
export function rearWings(lots: readonly Lot[], yard: Ring, dice: Dice): Map<Lot, Ring> {
  const wings = new Map<Lot, Ring>();
  const claims: { centre: Point; radius: number }[] = [];
  for (const lot of lots) {
    const [a, b] = lot.back;
    const [width, depth] = [dice.between(4, 5.5), dice.between(4, 9)];
    const spare = distance(a, b) - width - 2 * CLEARANCE;
    if (spare < 0 || !dice.chance(0.7)) continue;
    const frame = frameAt(a, towards(a, b));
    const left = CLEARANCE + (dice.chance(0.5) ? spare : 0);
    const right = left + width;

    const surround = frame.box(left - CLEARANCE, 0.1, right + CLEARANCE, depth + 2 * CLEARANCE);
    const centre = frame.at(left + width / 2, depth / 2);
    const radius = distance(centre, frame.at(left, 0));
    const fits =
      surround.every((corner) => ringContains(yard, ...corner)) &&
      !yard.some((corner) => ringContains(surround, ...corner)) &&
      claims.every((claim) => distance(claim.centre, centre) > claim.radius + radius + CLEARANCE);
    if (!fits) continue;
    claims.push({ centre, radius });
    wings.set(lot, [frame.at(left, 0), frame.at(left, depth), frame.at(right, depth), frame.at(right, 0)]);
  }
  return wings;
}
