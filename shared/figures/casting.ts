// Who is drawn with which figure. A person's look depends on their number and kind alone.
import { sumOf } from '../maths/numbers.ts';
import { subkey } from '../maths/random.ts';
import { FIGURE_KINDS, type FigureKind, type OwnFigure } from '../project/figures.ts';
import { BUILDS, type BuildName } from './builds.ts';
import { OUTFITS } from './wardrobe.ts';

/** Figures are numbered in this order, and a project's own follow. */
export const BUILD_NAMES = Object.keys(BUILDS) as BuildName[];

const BUILT_IN: Record<FigureKind, BuildName[]> = {
  adult: ['man', 'man', 'stoutMan', 'youth', 'woman', 'woman', 'woman', 'womanInSkirt'],
  child: ['child'],
  older: ['olderMan', 'olderWoman'],
  wheelchair: ['wheelchairUser'],
  responder: ['responder'],
};

const SLOTS = 256;

/** For each kind, the figures that its people draw lots from. Shares that add up to over 1 are scaled down. */
export function castingOf(own: readonly Pick<OwnFigure, 'kind' | 'share'>[]): Uint8Array {
  const casting = new Uint8Array(FIGURE_KINDS.length * SLOTS);
  FIGURE_KINDS.forEach((kind, row) => {
    const slots = casting.subarray(row * SLOTS, (row + 1) * SLOTS);
    slots.set(slots.map((_, slot) => BUILD_NAMES.indexOf(BUILT_IN[kind][slot % BUILT_IN[kind].length])));
    const shares = own.map((figure) => (figure.kind === kind ? figure.share : 0));
    const perSlot = Math.max(1, sumOf(shares)) / SLOTS;
    let taken = 0;
    shares.forEach((share, i) => {
      slots.fill(BUILD_NAMES.length + i, Math.round(taken / perSlot), Math.round((taken + share) / perSlot));
      taken += share;
    });
  });
  return casting;
}

/** A look is the figure's number times `OUTFITS`, plus the outfit's. `kind` is a place in `FIGURE_KINDS`. */
export function lookOf(casting: Uint8Array, person: number, kind: number): number {
  const lot = subkey(0, person) >>> 0;
  return casting[kind * SLOTS + (lot % SLOTS)] * OUTFITS + ((lot >>> 8) % OUTFITS);
}

export const figureOf = (look: number): number => (look / OUTFITS) | 0;
