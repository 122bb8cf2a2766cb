import { clamp } from './numbers.ts';

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

export const fraction = (value: number): number => value - Math.floor(value);

/** Rises smoothly from 0 to 1 as `value` goes from `from` to `to`. */
export function ease(from: number, to: number, value: number): number {
  const share = clamp((value - from) / (to - from));
  return share * share * (3 - 2 * share);
}
