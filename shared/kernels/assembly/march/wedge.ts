// Ground on which a step's cost depends on its direction. A tilt makes a step v cost max(0, tilt·v) more;
// a crowd's flow makes a metre take longer, unless one goes with it.
import { f32At, length } from '../parts/arrays';

/** The `Flow` of `navigation/field/field.ts`; 0 without one. */
export declare const flowBlend: usize;
declare const flowsX: usize;
declare const flowsY: usize;
declare const slowest: f64;
declare const timeShare: f64;

// A triangle as seen from a settled corner: the corner to be valued, the other one, and how much higher that is.
let tx = 0.0;
let ty = 0.0;
let ox = 0.0;
let oy = 0.0;
let rise = 0.0;

let cost = 0.0;
let tiltX = 0.0;
let tiltY = 0.0;
let blend = 0.0;
let flowX = 0.0;
let flowY = 0.0;

/** Returns whether direction matters in this triangle. `tilt` is 0 where the ground has none. */
export function enterWedge(triangle: i32, metreCost: f64, tilt: usize, heedsFlow: bool): bool {
  cost = metreCost;
  tiltX = tilt === 0 ? 0 : f32At(tilt, 2 * triangle);
  tiltY = tilt === 0 ? 0 : f32At(tilt, 2 * triangle + 1);
  blend = heedsFlow ? f32At(flowBlend, triangle) : 0;
  flowX = blend > 0 ? f32At(flowsX, triangle) : 0;
  flowY = blend > 0 ? f32At(flowsY, triangle) : 0;
  return tiltX !== 0 || tiltY !== 0 || blend > 0;
}

/** What it costs to walk from the point at this offset straight to the settled corner. */
export function riseAlong(targetX: f64, targetY: f64): f64 {
  tx = targetX;
  ty = targetY;
  rise = 0;
  return riseVia(0);
}

/** The cheapest way over the settled side pays the tilt, or does not, or runs square to it; or it runs with the flow. */
export function leastRise(targetX: f64, targetY: f64, otherX: f64, otherY: f64, otherRise: f64): f64 {
  tx = targetX;
  ty = targetY;
  ox = otherX;
  oy = otherY;
  rise = otherRise;
  const unit = blend > 0 ? unitCost(0) : cost;
  let least = riseVia(footFor(rise, unit));
  if (tiltX !== 0 || tiltY !== 0) {
    const along = tiltX * ox + tiltY * oy;
    least = min(least, riseVia(footFor(rise + along, unit)));
    least = min(least, riseVia(within((tiltX * tx + tiltY * ty) / along)));
  }
  if (blend > 0) least = min(least, riseVia(within((flowX * ty - flowY * tx) / (flowX * oy - flowY * ox))));
  return least;
}

function within(share: f64): f64 {
  return share > 0 ? min(1, share) : 0;
}

/** What it costs to walk from the target to the point at `share` of the settled side, and on from there. */
function riseVia(share: f64): f64 {
  const dx = share * ox - tx;
  const dy = share * oy - ty;
  const metres = length(dx, dy);
  const unit = blend > 0 ? unitCost((flowX * dx + flowY * dy) / metres) : cost;
  return share * rise + unit * metres + max(0, tiltX * dx + tiltY * dy);
}

/** In a flow that runs one's own way at `along` usual speeds. */
function unitCost(along: f64): f64 {
  const pace = 1 + blend * (min(1, max(slowest, along)) - 1);
  return cost * (1 - timeShare + timeShare / pace);
}

/** Where a straight way meets the settled side, if the potential along that rises by `climb`. */
function footFor(climb: f64, unit: f64): f64 {
  const squared = ox * ox + oy * oy;
  const slack = unit * unit * squared - climb * climb;
  if (slack <= 0) return climb > 0 ? 0 : 1;
  return within((tx * ox + ty * oy - (abs(tx * oy - ty * ox) * climb) / sqrt(slack)) / squared);
}
