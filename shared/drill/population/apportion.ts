/** Whole numbers in the given proportions that add up to `total`, by largest remainder. */
export function apportion(sizes: readonly number[], total: number): number[] {
  const sum = sizes.reduce((a, b) => a + b, 0);
  const exact = sizes.map((size) => (sum === 0 ? 0 : (size * total) / sum));
  const shares = exact.map(Math.floor);
  const missing = sum === 0 ? 0 : total - shares.reduce((a, b) => a + b, 0);
  const byRemainder = sizes
    .map((_, i) => i)
    .toSorted((i, j) => exact[j] - shares[j] - (exact[i] - shares[i]));
  for (const i of byRemainder.slice(0, missing)) shares[i]++;
  return shares;
}
