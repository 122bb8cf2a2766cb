import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { boundsOf } from '../../geometry/measure.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { analyse } from '../analyse.ts';
import { siteOf, standing, tracksOf } from '../testing/tracks.ts';
import { csvOf } from './csv.ts';
import { geoJsonOf } from './geojson.ts';
import { TABLES } from './tables.ts';

const cellsOf = (text) => Papa.parse(text, { delimiter: ',', skipEmptyLines: true }).data;

test('text stays text in a spreadsheet, and numbers stay numbers', () => {
  const formulas = ['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1', '\t=1', '=1\n+2', '＝1'];
  const plain = ['Tor "Süd", 2', 'two\nlines', 'a;=1', '__proto__'];
  const text = csvOf(
    ['name', 'x'],
    [...formulas, ...plain].map((name) => [name, -1.23456]),
  );
  expect(cellsOf(text).slice(1)).toEqual(
    [...formulas.map((name) => `'${name}`), ...plain].map((name) => [name, '-1.235']),
  );
  expect(text).toContain('"a;=1"');
});

test('every table is square, and leaves blank what never happened', () => {
  const site = siteOf({
    exits: [{ id: 'way', area: rectangle(9, 0, 10, 5) }],
    measuringAreas: [{ id: 'box', area: rectangle(0, 0, 2, 2) }],
  });
  const analysis = analyse(tracksOf(standing(0, 0, 3, 3, 2), 5), site);
  for (const table of Object.values(TABLES)) {
    const [head, ...rows] = cellsOf(table(analysis));
    expect([...new Set(rows.map(({ length }) => length))]).toEqual([head.length]);
  }
  expect(cellsOf(TABLES.people(analysis))[1]).toEqual(['1', '', '', '', '0', '5', '0', '']);
});

test.each([
  [undefined, null, [0, 0, 4, 4]],
  [
    { crs: 'EPSG:28992', origin: [85_000, 446_000] },
    'urn:ogc:def:crs:EPSG::28992',
    [85_000, 446_000, 85_004, 446_004],
  ],
  // New York's grid is in feet.
  [
    { crs: 'EPSG:2263', origin: [980_000, 200_000] },
    'urn:ogc:def:crs:EPSG::2263',
    [980_000, 200_000, 980_013.123, 200_013.123],
  ],
])('GeoJSON is in the site’s own system: %j', async (georeference, name, bounds) => {
  const site = siteOf({ georeference });
  const { crs, features } = JSON.parse(
    await geoJsonOf(analyse(tracksOf(standing(0, 0, 4, 4, 2), 5), site), site),
  );
  const { geometry } = features.find(({ properties }) => properties.layer === 'criticalSeconds');
  expect(crs?.properties.name ?? crs).toBe(name);
  expect(boundsOf(geometry.coordinates.flat(2))).toEqual(bounds);
  expect(geometry.coordinates[0][0].at(-1)).toEqual(geometry.coordinates[0][0][0]);
});
