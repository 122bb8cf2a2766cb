import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generateFootprints } from '../../city/district/footprints.ts';
import { standingRoom, walkableGround } from '../../city/walkable.ts';
import { distance, totalArea } from '../../geometry/measure.ts';
import { grow, intersect, subtract } from '../../geometry/regions.ts';
import { rectangle, sidesOf, solid, type Point } from '../../geometry/shapes.ts';
import { MODEL_METHODS } from '../types.ts';
import { box, fence, meshOfSite, prism, sheet, turned } from './testing/meshes.ts';
import { traced } from './testing/traced.ts';

const plate = sheet(rectangle(-15, -15, 15, 15));
const hundredths = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const degrees = fc.oneof(hundredths(0, 360), hundredths(0, 4), fc.constantFrom(0, 45));
const shift = fc.tuple(hundredths(0, 1), hundredths(0, 1));
const runs = { seed: 11, numRuns: 20 };

describe.each(MODEL_METHODS)('%s', (model) => {
  test('a turned box has no stair steps, and its corners lie within a cell', () =>
    fc.assert(
      fc.asyncProperty(degrees, shift, hundredths(4, 12), async (angle, by, side) => {
        const outline = turned(rectangle(-side / 2, -4, side / 2, 4), angle, by);
        const { buildings } = await traced([plate, prism(outline, 0, 7)], { model, cell: 0.2 });
        expect(buildings).toMatchObject([{ height: 7 }]);
        // A last step of the raster just before a corner now and then makes a fifth.
        expect(buildings[0].outline.length).toBeLessThanOrEqual(5);
        for (const corner of outline) {
          expect(Math.min(...buildings[0].outline.map((point) => distance(point, corner)))).toBeLessThan(0.2);
        }
      }),
      runs,
    ));

  test('a fence without thickness holds, whatever its shape', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(hundredths(4, 13), { minLength: 4, maxLength: 40 }),
        degrees,
        fc.constantFrom(0.1, 0.25, 0.5),
        async (radii, angle, cell) => {
          const pen = radii.flatMap((radius, i) => turned([[radius, 0]], angle + (360 * i) / radii.length));
          const site = await traced([plate, ...sidesOf(pen).map(([a, b]) => fence(a, b, 0, 1.2))], {
            model,
            cell,
          });
          expect([site.isOpen([0, 0]), site.joins([0, 0], [14, 14])]).toEqual([true, false]);
        },
      ),
      runs,
    ));

  test('a door is at most a cell wider, or about one and a half narrower', () =>
    fc.assert(
      fc.asyncProperty(
        degrees,
        shift,
        hundredths(0.7, 2),
        fc.constantFrom(0.02, 0.3, 2),
        async (angle, by, width, thickness) => {
          const piece = (from: number, to: number) => turned(rectangle(from, 0, to, thickness), angle, by);
          const jambs = [piece(-8, -width / 2), piece(width / 2, 8)].map((ring) => prism(ring, 0, 2));
          const { obstacles } = await traced([plate, ...jambs], { model });
          const [west, east] = [piece(-7, 0), piece(0, 7)].map((ring) =>
            intersect(obstacles, grow([solid(ring)], 0.3)),
          );
          const along = (pieces: typeof west) =>
            turned(
              pieces.flatMap(({ outline }) => outline),
              -angle,
            ).map(([x]) => x);
          const [centre] = turned([by as Point], -angle)[0];
          const ends = along([...west, ...east]).map((x) => x - centre);
          const clear = Math.min(...ends.filter((x) => x > 0)) - Math.max(...ends.filter((x) => x < 0));
          expect(clear - width).toBeLessThan(0.1);
          expect(clear - width).toBeGreaterThan(-0.16);
        },
      ),
      runs,
    ));
});

test('a generated town comes back from its own massing, archways and all', async () => {
  const made = generateFootprints({ width: 180, depth: 150, seed: 3, people: 1 });
  if (!made.ok) throw new Error(made.problems[0].message);
  // The massing holds no furniture.
  const site = { ...made.value.site, furniture: [] };
  const { solids } = meshOfSite(site);
  const truth = walkableGround(site);
  const { walkable } = await traced([solids, sheet(site.boundary)], { cell: 0.15 });
  expect(totalArea(walkable) / totalArea(truth)).toBeCloseTo(1, 2);
  expect(
    totalArea([...subtract(grow(truth, -0.15), walkable), ...subtract(walkable, grow(truth, 0.15))]),
  ).toBeLessThan(0.5);
  expect(standingRoom(walkable)).toHaveLength(standingRoom(truth).length);
});

test('millimetres survive at map coordinates', async () => {
  const [x, y] = [4_500_000, 5_300_000];
  const { buildings } = await traced([box(x, y, x + 10, y + 20, 508, 500)]);
  expect(buildings).toMatchObject([{ height: 8 }]);
  expect(Math.min(...buildings[0].outline.map((corner) => distance(corner, [x, y])))).toBeLessThan(0.02);
});
