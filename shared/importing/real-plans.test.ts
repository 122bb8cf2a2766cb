import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lacksReference, referencePath } from '../testing/reference.ts';
import { fileOf, imported, refused, roles, runToEnd } from './testing/imports.ts';

const real = (name: string) => fileOf(name, readFileSync(referencePath(`data/plans/${name}`)));

const errorOf = (value: number, reference: number) => Math.abs(value / reference - 1);

describe.skipIf(lacksReference('data/plans'))('real plans', () => {
  test.each([
    ['rome-esquilino.osm', 714, 424_564.5, 67],
    ['helsinki-centre.osm', 446, 514_188.3, 61],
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
    expect(summary.exits).toBeLessThanOrEqual(8);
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

  test.each([
    ['helsinki-centre.osm.pbf', 'PBF'],
    ['entity-sampler-binary.dxf', 'binary DXF'],
    ['korita-hike.gpx', 'gpx'],
  ])('%s is refused as %s', async (name, kind) => {
    expect((await refused(real(name))).message).toContain(kind);
  });
});
