import { sumOf } from '../maths/numbers.ts';
import type { Spread } from './analysis.ts';

/** The least value that this share of the sorted values does not exceed. */
export const nearestRank = (sorted: ArrayLike<number>, share: number): number =>
  sorted[Math.max(0, Math.ceil(share * sorted.length - 1e-9) - 1)];

export function spreadOf(values: ArrayLike<number>): Spread | null {
  const count = values.length;
  if (count === 0) return null;
  const sorted = Float64Array.from(values).sort();
  const [median, p95, max] = [0.5, 0.95, 1].map((share) => nearestRank(sorted, share));
  return { count, mean: sumOf(sorted) / count, median, p95, max };
}
