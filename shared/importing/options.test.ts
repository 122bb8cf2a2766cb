import { describe, expect, test } from 'vitest';
import { boundsOf } from '../geometry/measure.ts';
import { rectangle } from '../geometry/shapes.ts';
import { previewPlan } from './preview/preview-plan.ts';
import { fileOf, fixture, imported, previewed, refused, roles } from './testing/imports.ts';
import { box, dxf, entity, geojson, line, lonLat, osm, outline, polygon, way } from './testing/plans.ts';

describe('a crop', () => {
  const row = dxf([
    ...[0, 20, 40, 60].map((x) => outline('BUILDING', x, 0, x + 10, 10)),
    line('FENCE', [-50, 12], [200, 12]),
  ]);

  test('is the edge of the site, which buildings overhang and fences still reach', async () => {
    const { site, summary } = await imported(row, { crop: [15, -5, 45, 18] });
    expect(summary).toMatchObject({ buildings: 2, footprintArea: 200, extent: [15, -5, 45, 18] });
    expect(site.walls[0].line.map(([x]) => x)).toEqual([14, 46]);
  });

  test('of a map is in degrees', async () => {
    const map = osm(...[0, 100].map((x) => way(x, box(x, 0, x + 10, 10), { building: 'yes' })));
    const { site } = await imported(map, { crop: [...lonLat([50, -1e5]), ...lonLat([1e5, 1e5])] });
    expect(site.buildings).toMatchObject([{ id: 'way-100' }]);
  });

  test('cuts a walkable area', async () => {
    expect((await imported(fixture('yard.wkt'), { crop: [15, -9, 99, 99] })).summary.walkableArea).toBe(
      500 - 25,
    );
  });

  test('that misses says where the plan is', async () => {
    expect((await refused(row, { crop: [500, 500, 600, 600] })).remedy).toContain('-50,0,200,12');
  });
});

describe('a height property', () => {
  const file = geojson([
    polygon(box(0, 0, 20, 10).map(lonLat), { bouwjaar: 1931, rooms: 4, Goothoogte: '7,5' }),
  ]);

  test('is offered, and used when chosen', async () => {
    expect((await previewed(file)).heightProperties.map(({ name }) => name)).toEqual(['goothoogte', 'rooms']);
    expect((await imported(file)).said('import.heightUnused')).toContain('goothoogte');
    expect((await imported(file, { heightProperty: 'Goothoogte' })).site.buildings[0].height).toBe(7.5);
  });

  test('is not offered if it counts storeys or degrees', async () => {
    const tags = { levels: 5, roofDirection: 166, 'addr:housenumber': 12, eaves: 14 };
    const { heightProperties } = await previewed(geojson([polygon(box(0, 0, 20, 10).map(lonLat), tags)]));
    expect(heightProperties.map(({ name }) => name)).toEqual(['eaves']);
  });

  test('that no feature has is an error', async () => {
    expect((await refused(file, { heightProperty: 'h' })).remedy).toContain('"goothoogte"');
  });
});

describe('WKT', () => {
  const degrees = box(0, 0, 30, 20)
    .map((point) => lonLat(point).join(' '))
    .join();

  test.each([
    ['a polygon with a hole', 'polygon((0 0,40 0,40 20,0 20),(10 5,10 10,20 10,20 5))', 750],
    ['heights and empty members', 'MULTIPOLYGON Z (EMPTY, ((0 0 1, 3e1 0 1, 30 20 1, 0 20 1, 0 0 1)))', 600],
    [
      'one on each line, in quotes',
      '"POLYGON((0 0,20 0,20 20,0 20,0 0))"\n"POLYGON((10 0,30 0,30 20,10 20,10 0))"',
      600,
    ],
    ['an SRID', `SRID=4326;POLYGON((${degrees}))`, 600],
    ['degrees', `POLYGON((${degrees}))`, 600],
  ])('with %s is walkable ground', async (_, text, area) => {
    expect((await imported(fileOf('ground.txt', text))).summary.walkableArea).toBeCloseTo(area, 0);
  });

  test('takes another role from its name', async () => {
    expect((await imported({ ...fixture('yard.wkt'), name: 'buildings.wkt' })).summary.footprintArea).toBe(
      750,
    );
  });
});

test('a GPX track is a path', async () => {
  const { site } = await imported(fixture('walk.gpx'));
  expect(site.roads).toMatchObject([{ kind: 'pavement' }]);
  const [west, , east] = boundsOf(site.roads[0].line);
  expect(east - west).toBeCloseTo(74.6, 1);
});

describe('a preview', () => {
  const plan = dxf(
    [
      outline('BUILDING', 0, 0, 20_000, 10_000),
      line('BUILDING', [30_000, 0], [31_000, 0]),
      outline('Trees', 0, 20_000, 1000, 21_000),
      entity('TEXT', 'Trees'),
    ],
    null,
  );

  test("tells the unit, every layer and the problems' places in the plan's own coordinates", async () => {
    const { units, metresPerUnit, layers, problems, result, bounds } = await previewed(plan);
    expect(units).toMatchObject({
      unit: 'mm',
      plausible: true,
      why: expect.stringContaining('names no unit'),
    });
    expect(metresPerUnit[0]).toBeCloseTo(0.001, 9);
    expect(bounds).toEqual([0, 0, 31_000, 21_000]);
    expect(layers[1]).toMatchObject({
      role: 'ignore',
      outlines: [box(0, 20_000, 1000, 21_000)],
      skipped: [{ reason: 'of type TEXT', count: 1 }],
    });
    expect(problems.find(({ code }) => code === 'import.skipped')?.at?.map(Math.round)).toEqual([30_000, 0]);
    expect(result?.added.buildings).toBe(1);
  });

  test.each([roles({ Trees: 'ignore' }), roles({ Nothing: 'wall' })])(
    'still shows the plan where the import would fail',
    async (options) => {
      const { layers, result, problems, units } = await previewed(plan, options);
      expect([layers.length, result, problems[0].severity, units.unit]).toEqual([2, null, 'error', 'mm']);
    },
  );

  test('gives roles that can be sent back unchanged', async () => {
    const map = osm(
      way(1, box(0, 0, 10, 10), { building: 'yes' }),
      way(2, rectangle(20, 0, 30, 9), { barrier: 'kerb' }),
      way(3, rectangle(0, 20, 30, 29), { barrier: 'hedge' }),
    );
    const { layers, metresPerUnit } = await previewed(map);
    expect((await imported(map, { layers })).site).toEqual((await imported(map)).site);
    expect(metresPerUnit.map((metres) => Math.round(metres / 100))).toEqual([746, 1112]);
  });

  test('of what is no plan fails', async () => {
    expect((await previewPlan(fileOf('a.dxf', ''), {}, null)).ok).toBe(false);
  });
});
