// How a length divides. Each split gives the places of its cuts, from 0 to exactly the length.
import { uniform } from '../../maths/random.ts';
import type { Scope } from './expressions/scope.ts';
import type { Amount, Condition, Measure } from './rule-set.ts';

/** Lets 6.3 / 2.1 come to 3. */
const ROUNDING = 1e-9;

function cutsOf(sizes: number[], length: number): number[] {
  const cuts = [0];
  for (let i = 0; i < sizes.length; i++) cuts.push(Math.min(length, cuts[i] + sizes[i]));
  // What follows the last cell with any size starts at the very end too.
  for (let i = sizes.length; i > 0 && (i === sizes.length || sizes[i] === 0); i--) cuts[i] = length;
  return cuts;
}

/** Each cell lies between `least` and twice that. A shorter length stays whole. */
export function randomCuts(length: number, least: number, key: number): number[] {
  const most = Math.floor(length / least + ROUNDING);
  if (most < 2) return [0, length];
  const fewest = Math.ceil(length / (2 * least) - ROUNDING);
  const count = fewest + Math.floor(uniform(key, 0) * (most - fewest + 1));
  // Each cell's draw is its share of a second `least`. The draws are pressed down or up until they fit.
  const draws = Array.from({ length: count }, (_, i) => uniform(key, i + 1));
  const [drawn, wanted] = [draws.reduce((a, b) => a + b), length / least - count];
  const fitted = (draw: number): number =>
    drawn > wanted ? (draw * wanted) / drawn : 1 - ((1 - draw) * (count - wanted)) / (count - drawn);
  return cutsOf(
    draws.map((draw) => least * (1 + fitted(draw))),
    length,
  );
}

/**
 * Sizes are served first, and shares divide the rest; a repeat takes one share. Sizes that overflow, or that
 * have nothing beside them to take up the slack, are scaled to fit.
 */
export function measuredCuts(length: number, kinds: Measure['kind'][], amounts: number[]): number[] {
  let [metres, shares] = [0, 0];
  const own = amounts.map((amount, i) => (kinds[i] === 'repeat' ? 1 : Math.max(0, amount)));
  for (let i = 0; i < own.length; i++) {
    if (kinds[i] === 'size') metres += own[i];
    else shares += own[i];
  }
  if (metres === 0 && shares === 0)
    return cutsOf(
      own.map(() => length / own.length),
      length,
    );
  const scale = shares === 0 || metres > length ? length / metres : 1;
  const perShare = shares > 0 ? Math.max(0, length - metres) / shares : 0;
  return cutsOf(
    own.map((amount, i) => amount * (kinds[i] === 'size' ? scale : perShare)),
    length,
  );
}

export const repeatsIn = (length: number, about: number): number => Math.max(1, Math.round(length / about));

interface Option {
  when?: Condition;
  weight?: Amount;
}

/** One of those whose conditions hold. `draw` lies between 0 and 1. */
export function chooseByWeight<T extends Option>(
  options: readonly T[],
  scope: Scope,
  draw: number,
): T | undefined {
  const weights = options.map(({ when, weight }) => (when && !when(scope) ? 0 : (weight?.(scope) ?? 1)));
  let left = draw * weights.reduce((a, b) => a + b, 0);
  return options.find((_, i) => (left -= weights[i]) < 0);
}
