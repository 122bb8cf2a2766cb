import { keyOf, sequence } from '../../maths/random.ts';

export interface Dice {
  between(min: number, max: number): number;
  chance(probability: number): boolean;
}

/** Each stage has dice of its own, so that a change to one leaves the others' draws alone. */
export function diceFor(seed: number, stage: string): Dice {
  const draw = sequence(keyOf(seed, `district.${stage}`));
  return { between: (min, max) => min + (max - min) * draw(), chance: (probability) => draw() < probability };
}
