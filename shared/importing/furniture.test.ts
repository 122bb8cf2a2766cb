import { expect, test } from 'vitest';
import { imported, isWalkable } from './testing/imports.ts';
import { box, node, osm, way } from './testing/plans.ts';

const houses = [
  way(1, box(0, 0, 10, 10), { building: 'yes' }),
  way(2, box(90, 90, 100, 100), { building: 'yes' }),
];
const tree = node([40, 40], { natural: 'tree', height: '12' });
const others = [
  node([50, 40], { amenity: 'bench', direction: '90' }),
  node([60, 40], { highway: 'street_lamp' }),
  node([61, 41], { highway: 'street_lamp', support: 'wall_mounted' }),
  node([62, 42], { amenity: 'waste_basket', level: '-1' }),
  node([900, 900], { barrier: 'bollard' }),
];
const map = osm(...houses, tree, ...others);

test('a map’s furniture is left out unless it is asked for, and never moves the boundary', async () => {
  const [bare, furnished] = [await imported(map), await imported(map, { furniture: true })];
  expect(bare.site.furniture).toEqual([]);
  expect(furnished.site.boundary).toEqual(bare.site.boundary);
  expect(furnished.site.furniture).toMatchObject([
    { kind: 'tree', height: 12 },
    { kind: 'bench', rotation: 90 },
    { kind: 'lamp' },
  ]);
  for (const { at } of furnished.site.furniture) {
    expect([isWalkable(bare.site, at), isWalkable(furnished.site, at)]).toEqual([true, false]);
  }
});

test('a revised map takes away a felled tree, and the same pieces are never added twice', async () => {
  const { project } = await imported(map, { furniture: true });
  const revised = await imported(osm(...houses, ...others), {}, project);
  expect(revised.site.furniture.map(({ kind }) => kind)).toEqual(['bench', 'lamp']);
  const again = await imported(map, { furniture: true, replace: false }, project);
  expect(again.site.furniture).toEqual(project.site.furniture);
});
