import { exp } from '../../maths/exp.ts';
import { log } from '../../maths/log.ts';
import { uniform } from '../../maths/random.ts';
import type { Distribution } from '../../project/scenario.ts';

/** Standard deviations at which a normal distribution is cut, unless it gives its own limits. */
const CUT = 2.5;

/** Beyond this many standard deviations nothing is ever drawn. */
const NEGLIGIBLE = 8;

/** Draws the value that belongs to `key`. A normal distribution is also cut at `least`. */
export function draw(distribution: Distribution, key: number, least: number): number {
  if (typeof distribution === 'number') return distribution;
  if (distribution.median !== undefined) {
    const { median, sigma, min, max } = distribution;
    const logOf = (limit?: number): number | undefined =>
      limit === undefined ? limit : log(Math.max(1e-9, limit));
    return exp(draw({ mean: log(median), sd: sigma, min: logOf(min), max: logOf(max) }, key, -Infinity));
  }
  if (distribution.mean === undefined) {
    return distribution.min + uniform(key, 0) * (distribution.max - distribution.min);
  }
  const { mean, sd, min, max } = distribution;
  const low = min ?? Math.max(Math.min(least, mean), mean - CUT * sd);
  const high = max ?? mean + CUT * sd;
  if (high <= low) return min ?? high;
  const likeliest = Math.min(high, Math.max(low, mean));
  if (sd === 0) return likeliest;

  // Rejection under the bell's highest point within the limits, which stays quick far out in a tail.
  const offset = Math.abs(likeliest - mean) / sd;
  const spread = (NEGLIGIBLE * sd) / Math.max(1, offset / 2);
  const from = Math.max(low, likeliest - spread);
  const to = Math.min(high, likeliest + spread);
  for (let counter = 0; ; counter += 2) {
    const value = from + uniform(key, counter) * (to - from);
    const away = Math.abs(value - likeliest) / sd;
    if (uniform(key, counter + 1) < exp(-away * (offset + away / 2))) return value;
  }
}
