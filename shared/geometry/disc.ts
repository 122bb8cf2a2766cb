import { unitAt } from '../maths/angles.ts';
import type { Point, Ring } from './shapes.ts';

/** A regular polygon that just holds a circle, and strays at most `slack` metres from it. */
export function discAround([x, y]: Point, radius: number, slack: number): Ring {
  const sides = Math.min(720, Math.max(12, Math.ceil(Math.PI * Math.sqrt(radius / (2 * slack)))));
  const reach = radius / unitAt(180 / sides)[0];
  return Array.from({ length: sides }, (_, i) => {
    const [east, north] = unitAt((360 * i) / sides);
    return [x + reach * east, y + reach * north];
  });
}
