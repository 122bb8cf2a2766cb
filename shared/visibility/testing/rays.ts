// Exact ray casts through upright prisms, which share no code with what they check.
import { polygonContains } from '../../geometry/measure.ts';
import { ringsOf, sidesOf } from '../../geometry/shapes.ts';
import type { Volume } from '../occluders.ts';

export type Spot = [x: number, y: number, z: number];

/** Cuts the segment wherever it meets a side, the top or the bottom, and tries the middle of each piece. */
function pierces({ plan, bottom, top }: Volume, from: Spot, to: Spot): boolean {
  const [dx, dy, dz] = to.map((end, axis) => end - from[axis]);
  const cuts = [0, 1, (bottom - from[2]) / dz, (top - from[2]) / dz];
  for (const [a, b] of plan.flatMap(ringsOf).flatMap(sidesOf)) {
    const [ex, ey] = [b[0] - a[0], b[1] - a[1]];
    cuts.push(((a[0] - from[0]) * ey - (a[1] - from[1]) * ex) / (dx * ey - dy * ex));
  }
  const sorted = cuts.filter((cut) => cut >= 0 && cut <= 1).toSorted((a, b) => a - b);
  return sorted.slice(1).some((cut, i) => {
    const share = (cut + sorted[i]) / 2;
    const z = from[2] + share * dz;
    return (
      z >= bottom &&
      z <= top &&
      plan.some((p) => polygonContains(p, from[0] + share * dx, from[1] + share * dy))
    );
  });
}

export const isBlocked = (volumes: readonly Volume[], from: Spot, to: Spot): boolean =>
  volumes.some((volume) => pierces(volume, from, to));
