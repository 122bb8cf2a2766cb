import { expect, test } from 'vitest';
import { rectangle } from '../../../shared/geometry/shapes.ts';
import { completeProject } from '../../../shared/project/project.ts';
import { changedBounds, compareVisits } from './layouts.ts';

const siteWith = (...buildings: { id: string; outline: ReturnType<typeof rectangle>; height?: number }[]) =>
  completeProject({ format: 1, site: { boundary: rectangle(0, 0, 500, 500), buildings } }).site;

test('layouts differ where something came or went, and not where only its figures changed', () => {
  const hall = { id: 'hall', outline: rectangle(10, 10, 30, 30) };
  const kiosk = (x: number) => ({ id: 'kiosk', outline: rectangle(x, 100, x + 5, 105) });
  expect(changedBounds(siteWith(hall), siteWith({ ...hall, height: 40 }))).toBeNull();
  expect(changedBounds(siteWith(hall, kiosk(100)), siteWith(hall, kiosk(200)))).toEqual([80, 80, 225, 125]);
});

test('an attractor that only one run has gives no difference', () => {
  expect(
    compareVisits({ market: { visits: 9 } }, { market: { visits: 4 }, stage: { visits: 2 } }, []),
  ).toMatchObject([
    { title: 'market', a: 9, b: 4, difference: -5 },
    { title: 'stage', a: null, b: 2, difference: null },
  ]);
});
