import { indexBoxes } from '../../geometry/box-index.ts';
import { boundsOf, distance } from '../../geometry/measure.ts';
import { toMillimetres, type Point } from '../../geometry/shapes.ts';
import type { Dice } from './dice.ts';
import { between, leftOf, nearestStation, step, towards } from './vectors.ts';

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
  return [a, ...bends, b].map(toMillimetres);
}

/** Metres. No door is farther than this from the middle of its street. */
const FARTHEST_DOOR = 60;

/** Finds the street whose edge is nearest to a point. */
export function streetFinder(streets: readonly Street[]): (point: Point) => Street {
  const search = indexBoxes(streets.length, (i) => boundsOf(streets[i].line));
  return ([x, y]) => {
    const near = search(x - FARTHEST_DOOR, y - FARTHEST_DOOR, x + FARTHEST_DOOR, y + FARTHEST_DOOR)
      .toSorted((a, b) => a - b)
      .map((i) => streets[i]);
    const gaps = near.map(
      ({ line, width }) => distance(nearestStation(line, [x, y]).point, [x, y]) - width / 2,
    );
    return near[gaps.indexOf(Math.min(...gaps))] ?? streets[0];
  };
}
