// Ground on which a step v costs c·|v| + max(0, tilt·v): dearer one way, and the same as ever the other.
import { length } from '../../geometry/measure.ts';

/** A triangle as seen from a settled corner: the corner to be valued, and the other settled one. */
export interface Wedge {
  tx: number;
  ty: number;
  ox: number;
  oy: number;
  /** The potential at the other corner, over that at this one. */
  rise: number;
  cost: number;
  tiltX: number;
  tiltY: number;
}

/** What it costs to walk from the target to the point at `share` of the settled side, and on from there. */
export function riseVia({ tx, ty, ox, oy, rise, cost, tiltX, tiltY }: Wedge, share: number): number {
  const dx = share * ox - tx;
  const dy = share * oy - ty;
  return share * rise + cost * length(dx, dy) + Math.max(0, tiltX * dx + tiltY * dy);
}

const within = (share: number): number => (share > 0 ? Math.min(1, share) : 0);

/** Where a straight way meets the settled side, if the potential along that rises by `rise`. */
function footFor({ tx, ty, ox, oy, cost }: Wedge, rise: number): number {
  const squared = ox * ox + oy * oy;
  const slack = cost * cost * squared - rise * rise;
  if (slack <= 0) return rise > 0 ? 0 : 1;
  return within((tx * ox + ty * oy - (Math.abs(tx * oy - ty * ox) * rise) / Math.sqrt(slack)) / squared);
}

/** The cheapest way pays the tilt, or does not, or runs square to it. */
export function tiltedRise(wedge: Wedge): number {
  const { tx, ty, ox, oy, rise, tiltX, tiltY } = wedge;
  const along = tiltX * ox + tiltY * oy;
  return Math.min(
    riseVia(wedge, footFor(wedge, rise)),
    riseVia(wedge, footFor(wedge, rise + along)),
    riseVia(wedge, within((tiltX * tx + tiltY * ty) / along)),
  );
}
