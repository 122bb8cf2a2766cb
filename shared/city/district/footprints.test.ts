import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '../../drill/testing/projects.ts';
import { boundsOf, polygonArea, totalArea } from '../../geometry/measure.ts';
import { intersect, subtract, union } from '../../geometry/regions.ts';
import { solid } from '../../geometry/shapes.ts';
import { validateProject } from '../../project/parse.ts';
import { footprintOf } from '../footprint.ts';
import { standingRoom, walkableGround } from '../walkable.ts';
import { STREET_PATTERNS, type FootprintOptions } from './footprint-options.ts';
import { generateFootprints } from './footprints.ts';

function generated(options: Partial<FootprintOptions>) {
  const outcome = generateFootprints(options);
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  return outcome.value;
}

const tenths = (min: number, max: number) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
const anyOptions = fc.record({
  seed: fc.nat(1e6),
  pattern: fc.constantFrom(...STREET_PATTERNS),
  width: tenths(100, 320),
  depth: tenths(100, 320),
  blockSize: tenths(30, 200),
  streetWidth: tenths(3, 15),
  lotWidth: tenths(6, 40),
  storeys: fc.integer({ min: 1, max: 40 }),
  courtyards: fc.boolean(),
  people: fc.constant(100),
});

test('any options give a valid site with nothing overlapping, outside or cut off', () => {
  const property = fc.property(anyOptions, (options) => {
    const project = generated(options);
    const { site } = project;
    expect(validateProject(JSON.parse(JSON.stringify(project))).problems).toEqual([]);
    expect(boundsOf(site.boundary)).toEqual([0, 0, options.width, options.depth]);

    const footprints = site.buildings.flatMap(footprintOf);
    const exits = site.exits.map(({ area }) => solid(area));
    // Corners are rounded to millimetres, so neighbours may share a hair's breadth.
    const overlap = totalArea([...footprints, ...exits]) - totalArea(union([...footprints, ...exits]));
    expect(overlap).toBeLessThan(0.5 + 0.01 * footprints.length);
    expect(subtract(footprints, [solid(site.boundary)])).toEqual([]);

    // Only a house's own light well is closed to the street.
    const filled = site.buildings.map((building) => ({ ...building, holes: [] }));
    const rooms = standingRoom(walkableGround({ ...site, buildings: filled }));
    const large = rooms.filter((room) => polygonArea(room) > 5);
    expect(large).toHaveLength(1);
    expect(exits.map((exit) => intersect(large, [exit]).length > 0)).toEqual([true, true, true, true]);
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
});

describe.each(STREET_PATTERNS)('the pattern %s', (pattern) => {
  const blocksOf = (options: Partial<FootprintOptions>) =>
    union(generated({ pattern, ...options }).site.buildings).filter((block) => polygonArea(block) > 1);

  test('depends on the options alone', () => {
    expect(generated({ pattern, seed: 5 })).toEqual(generated({ pattern, seed: 5, width: undefined }));
    expect(generated({ pattern, seed: 5 }).site.buildings).not.toEqual(generated({ pattern }).site.buildings);
  });

  test.each([40, 80])('has blocks of about %i m', (blockSize) => {
    const blocks = blocksOf({ blockSize, width: 600, depth: 500 });
    const side = Math.sqrt(totalArea(blocks.map(({ outline }) => solid(outline))) / blocks.length);
    expect(Math.abs(side / blockSize - 1)).toBeLessThan(0.15);
  });

  test('follows the lot width and the storeys', () => {
    const houses = (lotWidth: number) =>
      generated({ pattern, lotWidth, storeys: 10, courtyards: false }).site.buildings;
    const narrow = houses(8);
    expect(narrow.length / houses(16).length).toBeCloseTo(2, 0);
    expect(narrow.reduce((sum, { levels }) => sum + levels!, 0) / narrow.length).toBeCloseTo(10, 0);
  });

  test('has yards only if asked', () => {
    const yards = (courtyards: boolean) =>
      blocksOf({ courtyards }).flatMap(({ holes }) => holes.filter((hole) => polygonArea(solid(hole)) > 1));
    expect(yards(true).length).toBeGreaterThan(10);
    expect(yards(false)).toEqual([]);
  });

  test('empties in a drill', () => {
    const result = run(generated({ pattern, width: 160, depth: 140, people: 60 }));
    expect(result).toMatchObject({ status: 'cleared', people: { out: 60 } });
  });
});

test("a grid's streets are exactly as wide as asked", () => {
  const { buildings } = generated({ pattern: 'grid', streetWidth: 11.5, courtyards: false }).site;
  const boxes = union(buildings).map(({ outline }) => boundsOf(outline));
  const [first, second] = boxes.filter((box) => box[1] === 12).toSorted((a, b) => a[0] - b[0]);
  expect(second[0] - first[2]).toBeCloseTo(11.5, 2);
});

test.each([
  [{ width: 99 }, 'width'],
  [{ depth: Infinity }, 'depth'],
  [{ lotWidth: NaN }, 'lotWidth'],
  [{ storeys: 2.5 }, 'storeys'],
  [{ pattern: '__proto__' }, 'pattern'],
  [{ streetWidth: 20, blockSize: 30 }, 'streetWidth'],
  [{ width: 100, depth: 100, people: 50_000 }, 'people'],
])('%o is refused, naming the option', (options, subject) => {
  expect(generateFootprints(options as never)).toMatchObject({ ok: false, problems: [{ subject }] });
});
