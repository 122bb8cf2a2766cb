import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { totalArea } from '../../geometry/measure.ts';
import { grow, subtract, union } from '../../geometry/regions.ts';
import { rectangle, ringsOf, solid, type Point, type Polygon } from '../../geometry/shapes.ts';
import { fileOf, imported } from '../../importing/testing/imports.ts';
import { lacksReference, referencePath } from '../../testing/reference.ts';
import { footprintOf } from '../footprint.ts';
import { insetPlan } from './inset.ts';
import { buildRoof } from './roof.ts';
import { areaOf, faultsOf } from './testing/faults.ts';
import { ROOF_SHAPES, type Roof, type RoofDesign, type RoofFaceKind, type SideTest } from './types.ts';

const PLAIN: RoofDesign = { shape: 'hipped', pitch: 45, overhang: 0, maxHeight: 50 };
const house = solid(rectangle(0, 0, 20, 10));
const block = { outline: rectangle(0, 0, 40, 30), holes: [rectangle(8, 8, 32, 22)] };
const northSouth: SideTest = (a, b) => a[0] === b[0];

function roofOf(plan: Polygon, changes: Partial<RoofDesign> = {}) {
  const design = { ...PLAIN, ...changes };
  const { roof, problems } = buildRoof(plan, design, 'house');
  expect([...problems, ...faultsOf(roof, plan, design)]).toEqual([]);
  return roof;
}

const area = ({ faces }: Roof, kind: RoofFaceKind) =>
  faces.reduce((sum, face) => sum + (face.kind === kind ? areaOf(face) : 0), 0);

const circle = (corners: number) =>
  solid(
    Array.from({ length: corners }, (_, i): Point => {
      const angle = (2 * Math.PI * i) / corners;
      return [200 * Math.cos(angle), 200 * Math.sin(angle)];
    }),
  );

describe('roofs of known size', () => {
  test('a hipped roof rises by half the depth times the gradient', () => {
    const roof = roofOf(house, { pitch: 30 });
    expect(roof.height).toBeCloseTo(5 * Math.tan(Math.PI / 6), 3);
    expect(area(roof, 'slope')).toBeCloseTo(200 / Math.cos(Math.PI / 6), 2);
    expect(roof.faces).toHaveLength(4);
  });

  test('gables stand at the short ends, also where a wall has a stray corner', () => {
    expect(area(roofOf(house, { shape: 'gabled' }), 'gable')).toBeCloseTo(50, 2);
    const bent = solid(house.outline.toSpliced(2, 0, [20.05, 4]));
    expect(area(roofOf(bent, { shape: 'gabled' }), 'gable')).toBeCloseTo(50, 1);
  });

  test('each wing of a cross ends in a gable', () => {
    const [cross] = union([solid(rectangle(0, 10, 30, 20)), solid(rectangle(10, 7, 20, 30))]);
    expect(area(roofOf(cross, { shape: 'gabled' }), 'gable')).toBeCloseTo(100, 2);
  });

  test('a terraced house keeps its ridge along the row, even at the end of it', () => {
    const deep = solid(rectangle(0, 0, 6, 12));
    const eastOnly: SideTest = (a, b) => a[0] === 6 && b[0] === 6;
    for (const isPartyWall of [northSouth, eastOnly]) {
      const roof = roofOf(deep, { shape: 'gabled', overhang: 0.5, isPartyWall });
      expect(roof.height).toBeCloseTo(6.5, 3);
      expect(area(roof, 'soffit')).toBeCloseTo(6 * 13, 2);
    }
  });

  test('a courtyard stays open, and the ridge runs round it', () => {
    const roof = roofOf(block);
    expect(roof.height).toBeCloseTo(4, 3);
    expect(area(roof, 'slope')).toBeCloseTo((1200 - 336) * Math.SQRT2, 1);
  });

  test('a mansard is steep, then shallow, then flat at its greatest height', () => {
    const roof = roofOf(house, { shape: 'mansard', lowerPitch: 60, lowerHeight: 3, maxHeight: 4 });
    const inner = (inset: number) => (20 - 2 * inset) * (10 - 2 * inset);
    expect(roof.height).toBe(4);
    expect(area(roof, 'steep')).toBeCloseTo(2 * (200 - inner(Math.sqrt(3))), 2);
    expect(area(roof, 'flat')).toBeCloseTo(inner(Math.sqrt(3) + 1), 2);
  });

  test('texture coordinates are metres on every face', () => {
    for (const { positions, uvs } of roofOf(house, { shape: 'gabled', overhang: 0.4, maxHeight: 3 }).faces) {
      const apart = Math.hypot(...[0, 1, 2].map((axis) => positions[6 + axis] - positions[axis]));
      expect(Math.hypot(uvs[4] - uvs[0], uvs[5] - uvs[1])).toBeCloseTo(apart, 6);
    }
  });

  test('a round tower gets a cone', () => {
    expect(roofOf(circle(360), { maxHeight: 500 }).height).toBeCloseTo(200, 1);
  });

  test('an outline that crosses itself is roofed as the ground that it covers', () => {
    const bow = solid([
      [0, 0],
      [10, 10],
      [10, 0],
      [0, 10],
    ]);
    expect(area(roofOf(bow), 'slope')).toBeCloseTo(50 * Math.SQRT2, 0);
  });

  test('what cannot be roofed is flat, with a warning that names it', () => {
    const teeth = Array.from({ length: 5000 }, (_, i): Point => [5000 - i, 10 + (i % 2)]);
    const { roof, problems } = buildRoof(solid([[1, 0], [5000, 0], ...teeth]), PLAIN, 'saw');
    expect(roof).toMatchObject({ shape: 'flat', height: 0 });
    expect(area(roof, 'flat')).toBeCloseTo(4999 * 10.5, 1);
    expect(problems).toMatchObject([{ severity: 'warning', code: 'roof.fellBack', subject: 'saw' }]);
  });
});

/** Cells of a grid are all ties: equal widths, sides in line and courtyards that touch at a corner. */
const cells = fc
  .array(fc.tuple(fc.nat(5), fc.nat(5)), { minLength: 1, maxLength: 40, size: 'max' })
  .map((places) => union(places.map(([x, y]) => solid(rectangle(4 * x, 4 * y, 4 * x + 4, 4 * y + 4))))[0]);

const stars = fc.array(fc.integer({ min: 5, max: 300 }), { minLength: 3, maxLength: 30 }).map((radii) =>
  solid(
    radii.map((radius, i): Point => {
      const angle = (2 * Math.PI * i) / radii.length;
      return [(radius / 10) * Math.cos(angle), (radius / 10) * Math.sin(angle)];
    }),
  ),
);

const plans = fc
  .tuple(fc.oneof(cells, stars), fc.constantFrom(0, 0.3, 1e-4), fc.constantFrom(0, 11_300_000))
  .map(([plan, angle, far]): Polygon => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [outline, ...holes] = ringsOf(plan).map((ring) =>
      ring.map(([x, y]): Point => [far + x * cos - y * sin, far + x * sin + y * cos]),
    );
    return { outline, holes };
  });

const someSides =
  (every: number): SideTest =>
  (a, b) =>
    Math.floor(Math.abs(7 * a[0] + 13 * b[1]) / 4) % every === 1;

const designs = fc.record({
  shape: fc.constantFrom(...ROOF_SHAPES),
  pitch: fc.constantFrom(10, 45, 70),
  overhang: fc.constantFrom(0, 0.4, 2),
  maxHeight: fc.constantFrom(2, 6, 100),
  isPartyWall: fc.constantFrom(1, 2, 4).map(someSides),
});

test('any plan gets a sound roof of any design', () => {
  const property = fc.property(plans, designs, (plan, design) => {
    expect(roofOf(plan, design).faces).not.toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

describe('insets', () => {
  test('sides move in, and party walls stay', () => {
    expect(totalArea(insetPlan(block, 2))).toBeCloseTo(36 * 26 - 28 * 18, 3);
    expect(totalArea(insetPlan(house, 2, northSouth))).toBeCloseTo(20 * 6, 3);
    expect(insetPlan(house, 6)).toEqual([]);
  });

  test('an inset keeps its distance from every side', () => {
    const property = fc.property(plans, fc.constantFrom(0.5, 2, 3), (plan, metres) => {
      const inset = insetPlan(plan, metres);
      expect(totalArea(subtract(inset, grow(union([plan]), -0.9 * metres)))).toBeLessThan(0.01);
      expect(totalArea(subtract(grow(union([plan]), -1.6 * metres), inset))).toBeLessThan(0.01);
    });
    fc.assert(property, { seed: 5, numRuns: 100 });
  });
});

test.skipIf(lacksReference('data/plans'))(
  'every roof of Rome is sound',
  async () => {
    const name = 'rome-esquilino.osm';
    const { site } = await imported(fileOf(name, readFileSync(referencePath(`data/plans/${name}`))));
    const footprints = site.buildings.flatMap(footprintOf);
    expect(footprints.length).toBeGreaterThanOrEqual(714);
    footprints.forEach((plan, i) =>
      roofOf(plan, { shape: ROOF_SHAPES[1 + (i % 3)], overhang: 0.4, maxHeight: 7 }),
    );
  },
  60_000,
);
