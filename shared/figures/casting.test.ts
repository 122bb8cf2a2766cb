import { expect, test } from 'vitest';
import { FIGURE_KINDS, type FigureKind } from '../project/figures.ts';
import { BUILD_NAMES, castingOf, figureOf, lookOf } from './casting.ts';

const PEOPLE = 4000;

/** The share of people of a kind that each figure gets. A project's own are named by their place. */
function sharesOf(own: Parameters<typeof castingOf>[0], kind: FigureKind) {
  const casting = castingOf(own);
  const shares: Record<string, number> = {};
  for (let person = 0; person < PEOPLE; person++) {
    const figure = figureOf(lookOf(casting, person, FIGURE_KINDS.indexOf(kind)));
    const name = BUILD_NAMES[figure] ?? figure - BUILD_NAMES.length;
    shares[name] = (shares[name] ?? 0) + 1 / PEOPLE;
  }
  return shares;
}

test('every built-in figure is used, each for its own kind', () => {
  const used = FIGURE_KINDS.flatMap((kind) => Object.keys(sharesOf([], kind)));
  expect(used.toSorted()).toEqual(BUILD_NAMES.toSorted());
  expect(Object.keys(sharesOf([], 'wheelchair'))).toEqual(['wheelchairUser']);
});

test("a project's figures take their shares of their kind, scaled down if they are too many", () => {
  const own = [
    { kind: 'adult', share: 0.25 },
    { kind: 'child', share: 1 },
    { kind: 'child', share: 0.5 },
  ] as const;
  expect(sharesOf(own, 'adult')[0]).toBeCloseTo(0.25, 1);
  expect(sharesOf(own, 'child')).toEqual({ 1: expect.closeTo(2 / 3, 1), 2: expect.closeTo(1 / 3, 1) });
  expect(sharesOf(own, 'older')).toEqual(sharesOf([], 'older'));
});
