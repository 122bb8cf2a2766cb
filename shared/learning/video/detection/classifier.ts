// Logistic regression on looks.
import { keyOf, sequence, shuffle } from '../../../maths/random.ts';
import { FEATURES, FIRST_COLOUR, type Looks } from './looks.ts';

export interface Example {
  looks: Looks;
  /** How likely it is a head, from 0 to 1. */
  truth: number;
  /** The log odds that it has before the weights add theirs. */
  known: number;
}

/** Examples seen in one fit, however many there are. */
const STEPS = 25_000;
/** Weights shrink towards their prior once in this many steps. */
const BATCH = 50;

export const chanceOf = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

/** The log odds of a head. */
export function judge(weights: Float64Array, { values, colours }: Looks): number {
  let sum = 0;
  for (let i = 0; i < FIRST_COLOUR; i++) sum += weights[i] * values[i];
  for (let i = 0; i < colours.length; i++) sum += weights[colours[i]] * values[FIRST_COLOUR + i];
  return sum;
}

/** The most probable weights under a unit normal prior, by stochastic descent with a shrinking step. */
export function fit(examples: readonly Example[]): Float64Array {
  const weights = new Float64Array(FEATURES);
  const order = [...examples];
  shuffle(order, sequence(keyOf(1, 'examples')));
  for (let step = 0; step < STEPS && order.length > 0; step++) {
    const pace = 0.12 * (1 - step / STEPS);
    const { looks, truth, known } = order[step % order.length];
    const { values, colours } = looks;
    const pull = pace * (truth - chanceOf(known + judge(weights, looks)));
    for (let i = 0; i < FIRST_COLOUR; i++) weights[i] += pull * values[i];
    for (let i = 0; i < colours.length; i++) weights[colours[i]] += pull * values[FIRST_COLOUR + i];
    if (step % BATCH > 0) continue;
    const kept = Math.exp((-pace * BATCH) / Math.max(200, order.length));
    for (let feature = 0; feature < FEATURES; feature++) weights[feature] *= kept;
  }
  return weights;
}
