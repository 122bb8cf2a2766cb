import { describe, expect, test } from 'vitest';
import { fileOf, fixture, imported, refused, textOf } from './testing/imports.ts';
import { box, dxf, osm, outline, way } from './testing/plans.ts';

const SAMPLES = [
  'passage.osm',
  'bridge-and-canopy.osm',
  'mercator-north.geojson',
  'round-ends.dxf',
  'mirrored-block.dxf',
  'yard.wkt',
];
const latin = (text: string) => Buffer.from(text, 'latin1');

describe.each(SAMPLES)('%s', (name) => {
  const text = textOf(fixture(name));

  test.each([
    ['a BOM and CRLF', fileOf(name, `\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['CR', fileOf(name, text.replaceAll('\n', '\r'))],
    ['UTF-16', fileOf(name, Buffer.from(`\uFEFF${text}`, 'utf16le'))],
    ['big-endian UTF-16 with no BOM', fileOf(name, Buffer.from(text, 'utf16le').swap16())],
    ['blank lines around it', fileOf(name, `\n\n${text}\n\n`)],
    ['an upper-case name', fileOf(name.toUpperCase(), text)],
    ['the wrong extension', fileOf('Plán 2.dxf.json', text)],
  ])('reads the same with %s', async (_, file) => {
    expect((await imported(file)).site).toEqual((await imported(fixture(name))).site);
  });
});

test('accents survive a declared encoding and a Windows code page', async () => {
  const map = textOf(osm(way(1, box(0, 0, 10, 10), { building: 'yes', name: 'Caf\xe9 \xa4' })));
  const { site } = await imported(fileOf('a.osm', latin(map.replace('UTF-8', 'ISO-8859-15'))));
  expect(site.buildings[0].name).toBe('Café €');
  const { layers } = await imported(
    fileOf('a.dxf', latin(textOf(dxf([outline('Geb\xe4ude \x96 alt', 0, 0, 20, 10)])))),
  );
  expect(layers).toMatchObject([{ name: 'Gebäude – alt', role: 'footprint' }]);
});

test.each([
  ['a.dxf', '', 'import.empty', 'empty'],
  ['a.osm', '\uFEFF \r\n', 'import.empty', 'empty'],
  ['a.dxf', 'AC1032\0\0\0\0', 'import.unsupported', 'DWG'],
  ['a.dxf', 'AutoCAD Binary DXF\r\n\x1a\0', 'import.cutShort', 'ends before'],
  ['a.osm', '\0\0\0\x0d\n\tOSMHeader\x18', 'import.cutShort', 'ends before'],
  ['a.wkt', 'POLYGON EMPTY', 'import.nothing', 'Nothing'],
  ['a.wkt', 'GEOMETRYCOLLECTION('.repeat(100_000), 'import.tooDeep', 'nested'],
  ['a.geojson', 'PK\x03\x04', 'import.unsupported', 'archive'],
  ['a.osm', '<!DOCTYPE html><html><h1>429</h1>', 'import.unsupported', 'web page'],
  ['a.geojson', '{"elements":[]}', 'import.unsupported', 'Overpass JSON'],
  ['a.txt', 'Dear all,', 'import.unsupported', 'known format'],
  ['a.osm', '<osm/>', 'import.nothing', 'Nothing'],
  ['a.geojson', '{"type":"FeatureCollection","features":[]}', 'import.nothing', 'Nothing'],
  ['a.geojson', '['.repeat(100_000), 'import.malformed', 'nested'],
])('bad file %# is refused with its cause', async (name, content, code, cause) => {
  const problem = await refused(fileOf(name, content));
  expect(problem).toMatchObject({
    severity: 'error',
    code,
    file: name,
    message: expect.stringContaining(cause),
  });
  expect(problem.remedy).not.toBe('');
});

test.each([
  ['a.osm', '\n<osm>\n<node id="1"/>\n<way id=', 'import.cutShort', 4],
  ['a.osm', '<osm>\n<way>\n</node>\n</osm>', 'import.malformed', 3],
  ['a.geojson', '{\n"type": "FeatureCollection",\n"feat', 'import.cutShort', 3],
  ['a.geojson', '{\n"type": "Feature"\n"geometry": null\n}', 'import.malformed', 3],
  ['a.wkt', 'POLYGON ((0 0,\n10 0, 10', 'import.cutShort', 2],
  ['a.wkt', 'POLYGON ((0 0,\n10 0,\n10 x))', 'import.malformed', 3],
  ['a.dxf', '0\nSECTION\n2\nHEADER\n9\n$ACADVER', 'import.cutShort', 6],
  ['a.dxf', '0\nSECTION\n2\nENTITIES\nLINE\n8\n0\nEOF', 'import.malformed', 5],
])('broken file %# is refused with its line', async (name, content, code, line) => {
  expect(await refused(fileOf(name, content))).toMatchObject({ code, line });
});
