import { expect, test } from 'vitest';
import type { DrillResult, LineCount } from '../../shared/drill/result.ts';
import { drillLines } from './drill-lines.ts';

const unused: LineCount = {
  net: 0,
  leftToRight: 0,
  rightToLeft: 0,
  firstSeconds: null,
  lastSeconds: null,
  flow: null,
};

const result: DrillResult = {
  engineVersion: 1,
  scenario: 'base',
  seed: 1,
  preset: 'design',
  status: 'cleared',
  clearanceSeconds: 50,
  simulatedSeconds: 50,
  people: { placed: 60, out: 20, sheltered: 40, inside: 0, trapped: 0, staying: 0 },
  exits: { east: { count: 20 } },
  assemblyAreas: { lawn: { count: 40 } },
  gates: {
    side: unused,
    main: { net: 60, leftToRight: 0, rightToLeft: 60, firstSeconds: 2, lastSeconds: 48.5, flow: 1.275 },
  },
  countingLines: { path: { ...unused, leftToRight: 3, rightToLeft: 3, firstSeconds: 0.05, lastSeconds: 9 } },
  measuringAreas: {
    foyer: { peakDensity: 3.25, meanDensity: 1.5, meanSpeed: 0.61 },
    corner: { peakDensity: 0, meanDensity: 0, meanSpeed: null },
  },
  timing: { setupSeconds: 0, stepSeconds: 0 },
  problems: [],
};

test('the summary gives the sheltered, flows both ways, densities and the preset', () => {
  expect(drillLines(result)).toEqual(
    expect.arrayContaining([
      '  Sheltered  40',
      '  lawn  40',
      expect.stringMatching(/^ {2}main {2}60, from 2 to 48.5 s, at 1.2[78] persons\/s$/),
      '  side  0',
      '  path  6 (3 left to right, 3 right to left), from 0.1 to 9 s',
      '  foyer   peak 3.25 and mean 1.5 persons/m², at 0.61 m/s',
      '  corner  nobody',
      expect.stringMatching(/^Preset design/),
    ]),
  );
});

test('of many exits, the least used are summed up', () => {
  const exits = Object.fromEntries(Array.from({ length: 15 }, (_, i) => [`e${i}`, { count: i + 1 }]));
  expect(drillLines({ ...result, exits })).toContain('  (3 others)  6');
});
