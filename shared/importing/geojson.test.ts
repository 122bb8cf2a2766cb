import { describe, expect, test } from 'vitest';
import { closedLine } from '../geometry/lines.ts';
import { boundsOf, centreOf, distance } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { fileOf, fixture, imported, refused, roles } from './testing/imports.ts';
import { box, feature, geojson, lonLat, polygon } from './testing/plans.ts';

const hall = box(0, 0, 20, 10).map(lonLat);
const at = ([x, y]: Point, width = 20, depth = 10) => [polygon(box(x, y, x + width, y + depth))];
const inUtm = at([690_000, 5_335_000]);

describe('features', () => {
  test('ids, names, heights and storeys come from the properties, in either case', async () => {
    const { site } = await imported(
      geojson([
        polygon(hall, { NAME: 'Hall', HEIGHT: 7.5 }, 'way/12'),
        polygon(box(30, 0, 40, 10).map(lonLat), { id: '__proto__', levels: '4', height: null }),
        polygon(box(50, 0, 60, 10).map(lonLat), {}, 'way/12'),
        polygon(box(70, 0, 80, 10).map(lonLat)),
      ]),
    );
    expect(site.buildings).toMatchObject([
      { id: 'way-12', name: 'Hall', height: 7.5 },
      { id: '__proto__', levels: 4, height: 12 },
      { id: 'way-12-2', height: 10 },
      { id: 'building-1' },
    ]);
  });

  test.each([
    ['a lone feature', JSON.stringify(polygon(hall))],
    ['a bare geometry', JSON.stringify(polygon(hall).geometry)],
    [
      'a feature on each line',
      `\x1e${JSON.stringify(polygon(hall))}\n\x1e${JSON.stringify(feature('Point', [11, 48]))}\n`,
    ],
    [
      'an unclosed ring with altitudes',
      JSON.stringify(feature('Polygon', [hall.slice(1).map((point) => [...point, 512])])),
    ],
    ['a NaN from Python', JSON.stringify(polygon(hall, { name: 'NaN', height: 0 })).replace(':0}', ':NaN}')],
    ['a closed line', JSON.stringify(feature('LineString', hall))],
  ])('%s is read', async (_, text) => {
    expect((await imported(fileOf('plan.json', text))).summary.footprintArea).toBeCloseTo(200, 1);
  });

  test('a multipolygon counts once', async () => {
    const pieces = [[box(0, 0, 30, 30), box(10, 10, 20, 20)], [box(40, 0, 50, 10)]];
    const coordinates = pieces.map((rings) => rings.map((ring) => ring.map(lonLat)));
    const { summary } = await imported(geojson([feature('MultiPolygon', coordinates)]));
    expect(summary).toMatchObject({ buildings: 1, courtyards: 1 });
    expect(summary.footprintArea).toBeCloseTo(900, 0);
  });

  test('faulty features are mended or left out, each with a warning', async () => {
    const bowTie = closedLine([
      [30, 0],
      [40, 10],
      [40, 0],
      [30, 10],
    ]);
    const { summary, said, codes } = await imported(
      geojson([
        polygon(hall),
        polygon(bowTie.map(lonLat)),
        polygon(box(50, 0, 50, 10).map(lonLat)),
        polygon(box(0, 0, 0.001, 0.001)),
        feature('Polygon', [[[11, null]]]),
        { type: 'Feature', geometry: null },
      ]),
    );
    expect(summary.footprintArea).toBeCloseTo(250, 1);
    expect(codes).toContain('import.repaired');
    for (const reason of ['no area', '50 km', 'malformed', 'without geometry'])
      expect(said('import.skipped')).toContain(reason);
  });

  test('in an export of OpenStreetMap only the buildings are buildings', async () => {
    const park = polygon(box(30, 0, 90, 50).map(lonLat), { leisure: 'park' });
    const { added, said } = await imported(geojson([polygon(hall, { building: 'yes' }), park]));
    expect(added.buildings).toBe(1);
    expect(said('import.guessedRoles')).toContain('Left out: "leisure"');
  });

  test('layers come from a property, or else from the name', async () => {
    const layered = geojson([
      polygon(hall, { Layer: 'A' }),
      feature('LineString', [lonLat([30, 0]), lonLat([30, 9])], { Layer: 'B' }),
    ]);
    expect((await imported(layered, roles({ a: 'obstacle', b: 'wall' }))).added).toMatchObject({
      obstacles: 1,
      walls: 1,
    });
    expect((await imported(geojson([polygon(hall)], {}, 'obstacles.geojson'))).added.obstacles).toBe(1);
    expect((await imported(geojson([polygon(hall)], {}, 'wall-street.geojson'))).added.buildings).toBe(1);
  });
});

describe('coordinate systems', () => {
  test('Web Mercator at 60° north is stored in ground metres', async () => {
    const { summary, site } = await imported(fixture('mercator-north.geojson'));
    expect(summary.footprintArea).toBeCloseTo(200.7, 1);
    expect(site.buildings[0].height).toBe(9);
  });

  test.each([
    { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::25832' } },
    { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG:6.18.3:25832' } },
    { type: 'name', properties: { name: 'http://www.opengis.net/def/crs/EPSG/0/25832' } },
    { type: 'EPSG', properties: { code: 25832 } },
    { type: 'link', properties: { href: 'http://spatialreference.org/ref/epsg/25832/proj4/' } },
    'epsg:25832',
  ])('the crs member %j keeps its grid', async (crs) => {
    const { site } = await imported(geojson(inUtm, { crs }));
    expect(site.georeference).toEqual({ crs: 'EPSG:25832', origin: [0, 0] });
    expect(boundsOf(site.buildings[0].outline)).toEqual([690_000, 5_335_000, 690_020, 5_335_010]);
  });

  test('a grid in feet is stored in metres', async () => {
    const { summary } = await imported(geojson(at([987_000, 212_000], 100, 50)), { crs: 'EPSG:2263' });
    expect(summary.footprintArea).toBeCloseTo(464.5, 1);
  });

  test('projected coordinates need a system or a unit', async () => {
    expect(await refused(geojson(inUtm))).toMatchObject({
      code: 'import.needsCrs',
      remedy: expect.stringContaining('--crs'),
    });
    expect((await refused(geojson(at([0, 0])))).code).toBe('import.needsCrs');
    expect((await imported(geojson(at([0, 0])), { units: 'm' })).summary.footprintArea).toBe(200);
  });

  test.each(['EPSG:99999', 'EPSG:5709', 'EPSG:4978', 'constructor', '+proj=nonsense'])(
    '%s is refused',
    async (crs) => {
      expect((await refused(geojson(inUtm), { crs })).code).toBe('import.unknownCrs');
    },
  );

  test('degrees are not mistaken for the grid that was named', async () => {
    const { summary, codes } = await imported(geojson([polygon(hall)]), { crs: 'EPSG:25832' });
    expect(summary.footprintArea).toBeCloseTo(200, 1);
    expect(codes).toContain('import.crsUnused');
  });

  // The longitudes and latitudes are PROJ's.
  test.each<[string, Point, Point]>([
    ['EPSG:25832', [690000, 5335000], [11.5540727, 48.1398577]],
    ['EPSG:28992', [155000, 463000], [5.3872035, 52.1551723]],
    ['EPSG:7415', [85000, 446000], [4.3678878, 51.9979621]],
    ['EPSG:27700', [530000, 180000], [-0.1283539, 51.5039908]],
    ['EPSG:31468', [4468500, 5333300], [11.5753225, 48.1369473]],
    ['EPSG:31370', [149000, 170000], [4.3545547, 50.8404105]],
    ['EPSG:2263', [987000, 212000], [-73.990075, 40.7485671]],
  ])('a plan in %s lines up with one in degrees', async (crs, [x, y], [lon, lat]) => {
    const first = await imported(geojson([polygon(box(lon - 1e-4, lat - 1e-4, lon + 1e-4, lat + 1e-4))]));
    const { site } = await imported(geojson(at([x - 2, y - 2], 4, 4)), { crs }, first.project);
    const [a, b] = site.buildings.map(({ outline }) => centreOf(boundsOf(outline)));
    expect(distance(a, b)).toBeLessThan(2);
  });

  test('a site across the date line stays in one piece', async () => {
    const halls = [
      polygon(box(179.9997, -16.8, 179.9999, -16.7999)),
      polygon(box(-179.9999, -16.8, -179.9997, -16.7999)),
    ];
    const { summary } = await imported(geojson(halls));
    expect(summary.buildings).toBe(2);
    expect(summary.extent[2] - summary.extent[0]).toBeLessThan(100);
  });
});
