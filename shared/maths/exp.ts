/** e to the power `x`, from the four operations alone, so that every machine gives the same bits. */
export function exp(x: number): number {
  if (x < -745) return 0;
  if (x > 710) return Infinity;
  const halvings = Math.round(x / Math.LN2);
  const rest = x - halvings * Math.LN2;
  let value = 1;
  for (let term = 14; term > 0; term--) value = 1 + (value * rest) / term;
  for (let i = 0; i < halvings; i++) value *= 2;
  for (let i = 0; i > halvings; i--) value /= 2;
  return value;
}
