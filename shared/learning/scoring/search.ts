// A compass search: try each number higher and lower, keep what helps, and take ever smaller steps. It needs no
// gradient, which a crowd does not have, and gives the same answer every time.

export interface Range {
  value: number;
  min: number;
  max: number;
}

/** The share by which a change must lower the cost. Less is chance, and would move numbers that do not matter. */
const WORTHWHILE = 0.001;

/** The first step, and that at which a number is left alone, as shares of its scale. */
const STEPS = { first: 0.5, least: 0.02 };

/** Asks for at most `budget` costs. `start` is the cost of the ranges' own values. */
export function search(
  ranges: readonly Range[],
  start: number,
  costOf: (values: number[]) => number,
  budget: number,
): { values: number[]; evaluations: number } {
  let [values, cost, evaluations] = [ranges.map(({ value }) => value), start, 0];
  const scales = ranges.map(({ value, min, max }) =>
    Math.max(Math.abs(value), Math.min(1, (max - min) / 10)),
  );
  const steps = scales.map((scale) => STEPS.first * scale);

  function improves(i: number, step: number): boolean {
    const { min, max } = ranges[i];
    const value = Math.min(max, Math.max(min, Number((values[i] + step).toPrecision(3))));
    if (value === values[i] || evaluations >= budget) return false;
    evaluations++;
    const tried = costOf(values.with(i, value));
    if (!(tried < (1 - WORTHWHILE) * cost)) return false;
    [values, cost] = [values.with(i, value), tried];
    return true;
  }

  const isOpen = (i: number): boolean => Math.abs(steps[i]) >= STEPS.least * scales[i];
  while (evaluations < budget && ranges.some((_, i) => isOpen(i))) {
    for (let i = 0; i < ranges.length; i++) {
      if (!isOpen(i)) continue;
      if (improves(i, steps[i])) steps[i] *= 1.5;
      else steps[i] *= improves(i, -steps[i]) ? -1 : 0.4;
    }
  }
  return { values, evaluations };
}
