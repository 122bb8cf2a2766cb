// Ground on which a step's cost depends on its direction. A tilt makes a step v cost max(0, tilt·v) more;
// a crowd's flow makes a metre take longer, unless one goes with it.
import { length } from '../../geometry/measure.ts';

/** The share of one's speed that a flow allows, which runs one's own way at `along` usual speeds. */
export const paceIn = (blend: number, along: number, slowest: number): number =>
  1 + blend * (Math.min(1, Math.max(slowest, along)) - 1);

const within = (share: number): number => (share > 0 ? Math.min(1, share) : 0);

/** A triangle as seen from a settled corner. One object is filled in again and again, so that nothing is allocated. */
export class Wedge {
  /** The corner to be valued, and the other one. */
  tx = NaN;
  ty = NaN;
  ox = NaN;
  oy = NaN;
  /** The potential at the other corner, over that at this one. */
  rise = NaN;
  cost = NaN;
  tiltX = NaN;
  tiltY = NaN;
  /** As in `Flow`. */
  blend = NaN;
  flowX = NaN;
  flowY = NaN;

  constructor(
    private readonly slowest: number,
    private readonly timeShare: number,
  ) {}

  /** What it costs to walk from the target to the point at `share` of the settled side, and on from there. */
  riseVia(share: number): number {
    const dx = share * this.ox - this.tx;
    const dy = share * this.oy - this.ty;
    const metres = length(dx, dy);
    const unit = this.blend > 0 ? this.unitCost((this.flowX * dx + this.flowY * dy) / metres) : this.cost;
    return share * this.rise + unit * metres + Math.max(0, this.tiltX * dx + this.tiltY * dy);
  }

  /** The cheapest way pays the tilt, or does not, or runs square to it; or it runs with the flow. */
  leastRise(): number {
    const { tx, ty, ox, oy, rise, tiltX, tiltY, flowX, flowY } = this;
    const cost = this.blend > 0 ? this.unitCost(0) : this.cost;
    let least = this.riseVia(this.footFor(rise, cost));
    if (tiltX !== 0 || tiltY !== 0) {
      const along = tiltX * ox + tiltY * oy;
      least = Math.min(
        least,
        this.riseVia(this.footFor(rise + along, cost)),
        this.riseVia(within((tiltX * tx + tiltY * ty) / along)),
      );
    }
    if (this.blend > 0)
      least = Math.min(least, this.riseVia(within((flowX * ty - flowY * tx) / (flowX * oy - flowY * ox))));
    return least;
  }

  private unitCost(along: number): number {
    return this.cost * (1 - this.timeShare + this.timeShare / paceIn(this.blend, along, this.slowest));
  }

  /** Where a straight way meets the settled side, if the potential along that rises by `rise`. */
  private footFor(rise: number, cost: number): number {
    const { tx, ty, ox, oy } = this;
    const squared = ox * ox + oy * oy;
    const slack = cost * cost * squared - rise * rise;
    if (slack <= 0) return rise > 0 ? 0 : 1;
    return within((tx * ox + ty * oy - (Math.abs(tx * oy - ty * ox) * rise) / Math.sqrt(slack)) / squared);
  }
}
