export const clamp = (value: number, least = 0, most = 1): number => Math.min(most, Math.max(least, value));

export function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

/** NaN of none. */
export const mean = (values: readonly number[]): number => sumOf(values) / values.length;

/** The value that this share of them, from 0 up to 1, comes before when they are sorted. NaN of none. */
export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)] ?? NaN;

/** One of the values: of an even number, the higher of the middle two. NaN of none. */
export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Metres to the millimetre, say. Adding 0 turns −0, which JSON cannot keep, into 0. */
export const toThousandths = (value: number): number => Math.round(1000 * value) / 1000 + 0;
