export interface Axis {
  ticks: number[];
  /** Where a value lies, from 0 at the first tick to 1 at the last. */
  share: (value: number) => number;
}

/** The largest of 1, 2, 5, 10, … times a power of ten that is at most `limit`. */
export function roundBelow(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}

/** It always shows zero, so that a small difference looks small. */
export function axisFor(values: number[]): Axis {
  const low = values.reduce((a, b) => Math.min(a, b), 0);
  const high = values.reduce((a, b) => Math.max(a, b), 0) || 1;
  const step = roundBelow((high - low) / 3.5);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, i) => Number(((first + i) * step).toPrecision(6))),
    share: (value) => (value / step - first) / (last - first),
  };
}
