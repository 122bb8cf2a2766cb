import { expect, test } from 'vitest';
import { siteWith } from '../../../shared/editing/testing/sites.ts';
import { rectangle } from '../../../shared/geometry/shapes.ts';
import { createTiler } from './tiles.ts';

test('an edit rebuilds only its own tile, and a new origin all of them', () => {
  const buildings = [0, 300, 600].map((x) => ({ id: `at-${x}`, outline: rectangle(x, 0, x + 9, 9) }));
  const site = siteWith({ buildings });
  const tilesOf = createTiler();
  const before = tilesOf(site, [0, 0], 400);
  const edited = { ...site, buildings: site.buildings.with(1, { ...site.buildings[1], height: 50 }) };
  const after = tilesOf(edited, [0, 0], 400);
  expect(after.map((tile, i) => tile === before[i])).toEqual([true, false, true]);
  expect(after[1].massing.height).toBe(50);
  expect(tilesOf(edited, [5, 0], 400).filter((tile) => after.includes(tile))).toEqual([]);
});
