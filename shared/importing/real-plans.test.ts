import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { segmentsOf } from '../geometry/lines.ts';
import { boundsOf, distance } from '../geometry/measure.ts';
import { lacksReference, referencePath } from '../testing/reference.ts';
import { fileOf, imported, leadsToExit, previewed, roles, runToEnd } from './testing/imports.ts';

const real = (name: string) => fileOf(name, readFileSync(referencePath(`data/plans/${name}`)));

const errorOf = (value: number, reference: number) => Math.abs(value / reference - 1);

describe.skipIf(lacksReference('data/plans'))('real plans', () => {
  test.each([
    ['rome-esquilino.osm', 714, 424_564.5, 67],
    ['helsinki-centre.osm', 446, 514_188.3, 61],
    ['helsinki-centre.osm.pbf', 446, 514_188.3, 61],
    ['munich-marienplatz.osm', 144, 53_129.7, 3],
    ['berlin-prenzlauer-berg.geojson', 635, 243_530, 24],
    ['delft-campus-epsg28992.geojson', 1529, 330_629.7, 2],
    ['malaysia-city-mercator.dxf', 5929, 1_691_021.5, 0],
    ['hungary-cadastre.dxf', 49, 341.6, 0],
  ])('%s has %i buildings of %f m², %i with courtyards', async (name, buildings, area, courtyards) => {
    const { summary, project } = await imported(real(name));
    expect(summary).toMatchObject({ buildings, courtyards });
    expect(errorOf(summary.footprintArea, area)).toBeLessThan(0.001);
    expect(summary.exits).toBeGreaterThanOrEqual(4);
    expect(new Set(project.site.exits.map(({ id }) => id.replace(/-\d+$/, ''))).size).toBeLessThanOrEqual(8);
    expect(project.scenarios[0].crowds[0].count).toBeGreaterThan(0);
  });

  test('everybody placed in the old town of Munich gets out', async () => {
    const { project } = await imported(real('munich-marienplatz.osm'));
    expect(runToEnd(project, 2000)).toMatchObject({ status: 'cleared', people: { out: 2000 } });
  });

  test('what the edge of the Helsinki extract cuts is counted', async () => {
    const { said } = await imported(real('helsinki-centre.osm'));
    expect(said('import.skipped')).toContain('48 shapes with missing nodes');
    expect(said('import.skipped')).toContain('6 shapes with missing members');
  });

  test('a drawing in Web Mercator shrinks to its size on the ground', async () => {
    const options = { ...roles({ BUILDING: 'footprint' }), crs: 'EPSG:3857' };
    const { summary } = await imported(real('malaysia-city-mercator.dxf'), options);
    expect(errorOf(summary.footprintArea, 1_674_409.9)).toBeLessThan(0.001);
  });

  test('houses of 7 m² are called implausible', async () => {
    expect((await imported(real('hungary-cadastre.dxf'))).codes).toContain('import.implausibleSize');
  });

  test('the event site keeps its barriers, and is left by the ends of its five avenues', async () => {
    const layers = roles({
      'jps-walkablearea': 'walkable',
      'jps-obstacles': 'obstacle',
      entranceGates: 'obstacle',
    });
    const { summary, site } = await imported(real('sib2023-entrance.dxf'), layers);
    expect(Math.abs(summary.walkableArea - 62_975.47)).toBeLessThan(0.5);
    expect(new Set(site.exits.map(({ id }) => id.replace(/-\d+$/, ''))).size).toBe(5);
  });

  test('the gallery brings its own exits and start areas', async () => {
    const { summary, added } = await imported(real('gallery.dxf'));
    expect(errorOf(summary.walkableArea, 685.52)).toBeLessThan(0.001);
    expect(added).toMatchObject({ obstacles: 16, exits: 2, crowds: 4 });
  });

  test('a house whose header says millimetres is taken to be in inches', async () => {
    const { summary, said } = await imported(real('house-inches.dxf'));
    expect(errorOf(summary.footprintArea, 152.16 + 43.93 + 11.1 + 2.89)).toBeLessThan(0.001);
    expect(said('import.assumedUnits')).toContain('Assumed in');
  });

  test('PBF gives the same site as XML', async () => {
    const [binary, text] = [
      await imported(real('helsinki-centre.osm.pbf')),
      await imported(real('helsinki-centre.osm')),
    ];
    expect(JSON.stringify(binary.site) === JSON.stringify(text.site)).toBe(true);
    expect(binary.added.gates).toBeGreaterThan(20);
  });

  test("the event site's barriers are frozen: it says so, and guesses their role when they are wanted", async () => {
    expect((await imported(real('sib2023-entrance.dxf'))).said('import.hiddenLayers')).toContain(
      '"entranceGates" (80)',
    );
    const { summary } = await imported(real('sib2023-entrance.dxf'), { includeHidden: true });
    expect(Math.abs(summary.walkableArea - 62_975.47)).toBeLessThan(0.5);
  });

  test("the event site's WKT has the same ground", async () => {
    const { summary, added } = await imported(real('sib2023-entrance.wkt'));
    expect(Math.abs(summary.walkableArea - 62_975.47)).toBeLessThan(0.5);
    expect(added.obstacles).toBe(81);
  });

  test('an office of loose lines is walls in metres, with its doors open', async () => {
    const { site, said } = await imported(real('office-floor-lines.dxf'));
    const [west, south, east, north] = boundsOf(site.walls.flatMap(({ line }) => line));
    expect([east - west, north - south].map((side) => side.toFixed(2))).toEqual(['50.48', '21.48']);
    expect(said('import.assumedUnits')).toContain('Assumed m:');
    expect(leadsToExit(site, [west + 25, north - 5])).toBe(true);
  });

  test('an R12 floor plan with no unit is masonry in millimetres', async () => {
    const { layers, said } = await imported(real('house-r12-polylines.dxf'));
    expect(layers).toContainEqual({ name: 'MAUERWERK', role: 'wall', shapes: 91 });
    expect(said('import.assumedUnits')).toContain('Assumed mm:');
  });

  test('the binary sampler is read to its full extent', async () => {
    const { bounds, result } = await previewed(real('entity-sampler-binary.dxf'));
    const [west, south, east, north] = bounds!;
    expect([east - west, north - south].map(Math.round)).toEqual([1000, 550]);
    expect(result).not.toBeNull();
  });

  test.each([
    ['cerknica-walk.gpx', 1914],
    ['korita-hike.gpx', 8644],
  ])('the first walk in %s is a path of %i m', async (name, metres) => {
    const [{ line }] = (await imported(real(name))).site.roads;
    expect(
      errorOf(
        segmentsOf(line).reduce((sum, side) => sum + distance(...side), 0),
        metres,
      ),
    ).toBeLessThan(0.005);
  });
});
