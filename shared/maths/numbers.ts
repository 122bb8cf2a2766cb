export const clamp = (value: number, least = 0, most = 1): number => Math.min(most, Math.max(least, value));

/** NaN of none. */
export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** One of the values: of an even number, the higher of the middle two. NaN of none. */
export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
