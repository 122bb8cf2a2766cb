import type { Distribution } from '../../../shared/project/scenario.ts';
import { formatNumber } from '../../text/format.ts';
import type { Quantity } from '../../text/quantity.ts';

export type Shape = 'fixed' | 'normal' | 'logNormal' | 'uniform';

export type Spread = Exclude<Distribution, number>;

/** How far a new spread reaches either side of its centre, as a share of it. */
const SPREAD = 0.2;
/** The width of a new spread about nothing, such as no delay. */
const SPREAD_OF_ZERO = 30;
/** Standard deviations at which a drill cuts a bell that gives no limits. */
const CUT = 2.5;
/** m/s. A drill cuts a normal distribution of speeds here, and one of delays at 0. */
const SLOWEST = 0.1;

export function shapeOf(distribution: Distribution): Shape {
  if (typeof distribution === 'number') return 'fixed';
  if (distribution.median !== undefined) return 'logNormal';
  return distribution.mean === undefined ? 'uniform' : 'normal';
}

function centreOf(distribution: Distribution): number {
  if (typeof distribution === 'number') return distribution;
  const { median, mean, min = 0, max = 0 } = distribution;
  return median ?? mean ?? (min + max) / 2;
}

const tidy = (value: number): number => Number(value.toPrecision(3));

/** A distribution of another shape about the same centre, within what the quantity allows. */
export function reshape(distribution: Distribution, shape: Shape, { max }: Quantity): Distribution {
  if (shape === shapeOf(distribution)) return distribution;
  const given = Number(centreOf(distribution).toPrecision(12));
  if (shape === 'fixed') return given;
  const centre = given || SPREAD_OF_ZERO / 2;
  const reach = given ? centre * SPREAD : centre;
  if (shape === 'uniform') return { min: tidy(centre - reach), max: Math.min(max, tidy(centre + reach)) };
  if (shape === 'normal') return { mean: centre, sd: tidy(given ? reach : reach / 3) };
  return { median: centre, sigma: given ? SPREAD : 0.5 };
}

/** The lowest and the highest value that a drill can draw. */
export function limitsOf(spread: Spread, { unit }: Quantity): [low: number, high: number] {
  const { mean = 0, sd = 0, median, sigma = 0, min, max } = spread;
  if (median !== undefined)
    return [min ?? median * Math.exp(-CUT * sigma), max ?? median * Math.exp(CUT * sigma)];
  const least = Math.min(unit === 'm/s' ? SLOWEST : 0, mean);
  return [min ?? Math.max(least, mean - CUT * sd), max ?? mean + CUT * sd];
}

/** The logarithm of how likely a value is, up to a constant. Far out in a tail the likelihood itself is 0. */
function logLikelihood({ mean, sd = 0, median, sigma = 0 }: Spread, value: number): number {
  if (median === undefined) return mean === undefined ? 0 : -(((value - mean) / sd) ** 2) / 2;
  return value > 0 ? -((Math.log(value / median) / sigma) ** 2) / 2 - Math.log(value) : -Infinity;
}

/** Heights from 0 to 1 at even steps from limit to limit. Null if everybody gets the same value. */
export function curveOf(spread: Spread, quantity: Quantity, steps: number): number[] | null {
  const [low, high] = limitsOf(spread, quantity);
  if (high <= low || spread.sd === 0 || spread.sigma === 0) return null;
  const logs = Array.from({ length: steps + 1 }, (_, i) =>
    logLikelihood(spread, low + ((high - low) * i) / steps),
  );
  const peak = Math.max(...logs);
  return logs.map((log) => Math.exp(log - peak));
}

/** Such as `1.34 ± 0.26 m/s`. */
export function describeDistribution(distribution: Distribution, { unit = '' }: Quantity): string {
  if (typeof distribution === 'number') return `${formatNumber(distribution)} ${unit}`;
  const { mean, sd = 0, median, min = 0, max = 0 } = distribution;
  if (median !== undefined) return `median ${formatNumber(median)} ${unit}`;
  if (mean !== undefined) return `${formatNumber(mean)} ± ${formatNumber(sd)} ${unit}`;
  return `${formatNumber(min)}–${formatNumber(max)} ${unit}`;
}
