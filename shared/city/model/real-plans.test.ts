import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rectangle } from '../../geometry/shapes.ts';
import { fileOf, imported } from '../../importing/testing/imports.ts';
import { NO_FILES } from '../../project/files.ts';
import { siteSchema, type Site } from '../../project/site.ts';
import { oldTown } from '../../templates/old-town.ts';
import { lacksReference, referencePath } from '../../testing/reference.ts';
import { BUILTIN_RULES } from '../grammar/builtin.ts';
import { rulesFor } from '../grammar/choose.ts';
import { City } from './city.ts';
import { flatten } from './flatten.ts';
import { boxOf, house, trianglesOf } from './testing/cities.ts';

/** The ids of the buildings that fail, are empty, or rise above their height. */
function faultyIn(site: Site) {
  const city = new City(site, NO_FILES);
  const faulty = site.buildings.filter((building) => {
    const { problems, bounds, surfaces, ruled } = city.derive(building);
    const top = Math.max(
      building.minHeight + 0.3,
      building.height,
      ...building.parts.map(({ height }) => height),
    );
    const isSound =
      ruled === (building.rules !== undefined) && bounds[5] < top + 0.01 && bounds.every(Number.isFinite);
    return (
      !isSound ||
      problems.some(({ code }) => code !== 'roof.fellBack') ||
      (surfaces.length === 0 && !building.underground)
    );
  });
  return [...city.problems, ...faulty.map(({ id }) => id)];
}

test('the built-in district uses every rule set, and all of it derives', () => {
  const { site } = oldTown();
  expect(BUILTIN_RULES.filter(({ path }) => !site.buildings.some(({ rules }) => rules === path))).toEqual([]);
  expect(faultyIn(site)).toEqual([]);
});

test('every entrance that the district gives is drawn as a door of its width', () => {
  const city = new City(oldTown().site, NO_FILES);
  const entered = city.site.buildings.filter(({ entrances }) => entrances.length > 0);
  expect(entered.length).toBeGreaterThan(4);
  for (const building of entered) {
    const doors = city.explain(building).filter(({ name }) => name === 'GivenEntrance');
    const [drawn, given] = [doors.map(boxOf), building.entrances].map((all) =>
      all.reduce((sum, { width }) => sum + width, 0),
    );
    expect(drawn, building.id).toBeCloseTo(given, 1);
  }
});

test.each(BUILTIN_RULES)(
  '$title suits a kiosk, a sliver and a tower, and its faces look the way they are lit',
  ({ path }) => {
    const sizes = [
      [2, 2, 2.2],
      [30, 0.4, 5],
      [9, 12, 7],
      [14, 14, 70],
    ];
    const buildings = sizes.map(([width, depth, height], i) =>
      house({ id: `size ${i}`, outline: rectangle(40 * i, 0, 40 * i + width, depth), height, rules: path }),
    );
    const site = siteSchema.parse({ boundary: rectangle(-9, -9, 200, 50), buildings });
    expect(faultyIn(site)).toEqual([]);
    const triangles = [...trianglesOf(flatten(new City(site, NO_FILES).derive(site.buildings[2])))];
    expect(
      triangles.filter(
        ({ area, normal }) => area[0] * normal[0] + area[1] * normal[1] + area[2] * normal[2] <= 0,
      ),
    ).toEqual([]);
  },
);

test.each([
  [{ building: 'church' }, 20, 20, 'church'],
  [{ building: 'industrial' }, 8, 20, 'warehouse'],
  [{}, 7, 50, 'warehouse'],
  [{ building: 'terrace' }, 8, 10, 'terrace'],
  [{ building: 'office' }, 28, 20, 'glass-office'],
  [{ building: 'apartments' }, 36, 20, 'modernist-slab'],
  [{ building: 'apartments' }, 18, 20, '19th-century-block'],
  [{ building: 'yes' }, 10, 10, 'old-town'],
])('an import gives %j, %i m high and %i m square, the rules %s', (tags, height, side, rules) => {
  expect(rulesFor({ outline: rectangle(0, 0, side, side), holes: [], height, tags })).toBe(
    `builtin:${rules}`,
  );
});

// The benchmark derives the larger plans.
describe.skipIf(lacksReference('data/plans'))('every footprint derives', () => {
  test.each(['munich-marienplatz.osm', 'rome-esquilino.osm', 'hungary-cadastre.dxf'])(
    'in %s',
    async (name) => {
      const { site } = await imported(fileOf(name, readFileSync(referencePath(`data/plans/${name}`))));
      expect(site.buildings.every(({ rules }) => rules?.startsWith('builtin:'))).toBe(true);
      expect(faultyIn(site)).toEqual([]);
    },
  );
});
