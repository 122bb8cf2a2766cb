/** The natural logarithm of `x` (> 0), from the four operations alone; see `exp.ts`. */
export function log(x: number): number {
  let halvings = 0;
  for (; x > Math.SQRT2; halvings++) x /= 2;
  for (; x < Math.SQRT1_2; halvings--) x *= 2;
  const ratio = (x - 1) / (x + 1);
  let sum = 0;
  for (let power = 23; power > 0; power -= 2) sum = 1 / power + sum * ratio * ratio;
  return 2 * ratio * sum + halvings * Math.LN2;
}
