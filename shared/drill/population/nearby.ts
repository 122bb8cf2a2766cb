import { length } from '../../geometry/measure.ts';
import type { Spot } from '../../navigation/mesh/locate.ts';
import { NO_GOAL } from '../../navigation/terrain.ts';
import type { Tracer } from '../../navigation/tracer.ts';
import { START_SPACING } from './spacing.ts';

/** The steps between lattice points, going round a hexagon. */
const SIDES = [
  [-0.5, 1],
  [-1, 0],
  [-0.5, -1],
  [0.5, -1],
  [1, 0],
  [0.5, 1],
];

/** The spots that can be walked to in a straight line from `centre`, ring by ring outwards. */
export function* spotsAround(centre: Spot, tracer: Tracer, reach: number): Generator<Spot> {
  for (let ring = 1; ring * START_SPACING <= reach; ring++) {
    let [column, row] = [ring, 0];
    for (const [right, up] of SIDES) {
      for (let step = 0; step < ring; step++, column += right, row += up) {
        const spot = walkStraight(centre, column * START_SPACING, row * START_SPACING * 0.867, tracer);
        if (spot) yield spot;
      }
    }
  }
}

/** The spot at this offset, if nothing is in the way. */
export function walkStraight(from: Spot, dx: number, dy: number, tracer: Tracer): Spot | null {
  const strides = Math.ceil(length(dx, dy));
  let { x, y, triangle } = from;
  for (let stride = 0; stride < strides; stride++) {
    tracer.startAt(x, y, triangle);
    tracer.go(dx / strides, dy / strides, 0, NO_GOAL);
    ({ x, y, triangle } = tracer);
  }
  return length(from.x + dx - x, from.y + dy - y) < 1e-6 ? { x, y, triangle } : null;
}
