import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import { rectangle, solid, type Point } from '../../geometry/shapes.ts';
import { gridWithin } from '../grid.ts';
import { freePicturePath } from '../layers.ts';
import { isBlank, paintAt, WHITE } from '../raster.ts';
import { blankCanvas, levelAt, paintedArea, rowsOf, siteWith } from '../testing/rasters.ts';
import { barriersOf, floodFill } from './fill.ts';
import { coloursIn, gridGrownOver, movedOnto, recoloured } from './rework.ts';
import { paintLine, paintPolygon } from './shapes.ts';
import { Stroke } from './stroke.ts';

const FULL = { value: WHITE };
const HARD = { size: 4, softness: 0 };
const SEEDED = { seed: 6, numRuns: 25 };
const metres = fc.integer({ min: -1000, max: 9000 }).map((centimetres) => centimetres / 100 + 0.003);
const point = fc.tuple(metres, metres);
const along = ([ax, ay]: Point, [bx, by]: Point, t: number): Point => [
  ax + t * (bx - ax),
  ay + t * (by - ay),
];
const box = (...bounds: Parameters<typeof rectangle>) => solid(rectangle(...bounds));

describe('a stroke', () => {
  test('covers exactly what lies within half its size, whatever the pixels', () => {
    fc.assert(
      fc.property(point, point, fc.constantFrom(0.8, 2), (a, b, cell) => {
        const rows = rowsOf(
          paintLine(blankCanvas(80, 80, cell), [a, b], FULL, { size: 9, softness: 0 }),
        ).toReversed();
        const wrong = rows.flatMap((row, y) =>
          row.filter((value, x) => {
            const centre: Point = [(x + 0.5) * cell, (y + 0.5) * cell];
            return value !== (distance(centre, nearestOnSegment(centre, a, b)) <= 4.5 ? WHITE : 0);
          }),
        );
        expect(wrong).toEqual([]);
      }),
      SEEDED,
    );
  });

  test('is the same however often the pointer reports', () => {
    fc.assert(
      fc.property(point, point, (a, b) => {
        const [ink, nib] = [{ value: 30_000 }, { size: 12, softness: 0.8 }];
        const stroke = new Stroke(blankCanvas(80, 80), ink);
        for (let i = 0; i < 37; i++) {
          stroke.line(along(a, b, i / 37), along(a, b, (i + 1) / 37), nib);
          stroke.raster();
        }
        const once = rowsOf(paintLine(blankCanvas(80, 80), [a, b], ink, nib)).flat();
        expect(
          rowsOf(stroke.raster())
            .flat()
            .every((value, i) => Math.abs(value - once[i]) <= 1),
        ).toBe(true);
      }),
      SEEDED,
    );
  });

  test('that is thinner than a pixel still has no gaps', () => {
    const [a, b]: Point[] = [
      [1.2, 3.4],
      [77.7, 59.1],
    ];
    const canvas = blankCanvas(80, 80);
    const raster = paintLine(canvas, [a, b], FULL, { size: 0.1, softness: 1 });
    const values = Array.from({ length: 2000 }, (_, i) => paintAt(raster, canvas, ...along(a, b, i / 2000)));
    expect(new Set(values)).toEqual(new Set([WHITE]));
  });

  test('fades over its soft part, and is never stronger than its ink', () => {
    const canvas = blankCanvas(40, 40);
    const scribble: Point[] = [
      [5, 20.5],
      [35, 20.5],
      [5, 20.5],
    ];
    const raster = paintLine(canvas, scribble, { value: 0.6 * WHITE }, { size: 16, softness: 0.5 });
    const levels = [0, 4, 6, 8].map((off) => levelAt({ ...canvas, raster }, 20, 20.5 + off).toFixed(3));
    expect(levels).toEqual(['0.600', '0.600', '0.300', '0.000']);
  });

  test('never mixes colours', () => {
    const canvas = blankCanvas(40, 40, 1, 'colour');
    const raster = paintPolygon(canvas, box(0, 0, 40, 20), { value: 0x0000ff });
    const both = paintLine(
      { ...canvas, raster },
      [[20, 20]],
      { value: 0xff0000 },
      { size: 16, softness: 0.7 },
    );
    expect(coloursIn(both)).toEqual([0x0000ff, 0xff0000]);
    expect(coloursIn(recoloured(both, (pixel) => pixel === 0x0000ff, 0x00ff00))).toEqual([
      0x00ff00, 0xff0000,
    ]);
  });

  test('shares the tiles that it misses, and leaves the earlier picture as it was', () => {
    const canvas = blankCanvas(256, 256);
    const before = paintPolygon(canvas, box(0, 0, 256, 256), { value: 100 });
    const after = paintLine({ ...canvas, raster: before }, [[100, 100]], FULL, HARD);
    expect(after.tiles.filter((tile, i) => tile !== before.tiles[i])).toHaveLength(1);
    expect(new Set(rowsOf(before).flat())).toEqual(new Set([100]));
    expect(paintLine({ ...canvas, raster: after }, [[100, 100]], FULL, HARD)).toBe(after);
  });

  test('of the eraser takes its share, and frees the tiles that it empties', () => {
    const canvas = blankCanvas(40, 40);
    const painted = { ...canvas, raster: paintLine(canvas, [[20, 20]], FULL, HARD) };
    const erased = (pressure: number) => paintLine(painted, [[20, 20]], { value: 0, pressure }, HARD);
    expect(levelAt({ ...canvas, raster: erased(0.25) }, 20, 20)).toBeCloseTo(0.75, 4);
    expect(isBlank(erased(1))).toBe(true);
  });
});

test('a polygon covers its area, without its holes or what lies off the layer', () => {
  const canvas = { ...blankCanvas(80, 80, 0.25), origin: [500_000, 5_000_000] as Point };
  const placed = (ring: Point[]): Point[] => ring.map(([x, y]) => [x + 500_000, y + 5_000_000]);
  const area = (outline: Point[], ...holes: Point[][]): number =>
    paintedArea(paintPolygon(canvas, { outline: placed(outline), holes: holes.map(placed) }, FULL), 0.25);
  expect(area(rectangle(-10, 10, 30, 200), rectangle(5, 20, 15, 30))).toBe(30 * 70 - 100);
  expect(
    area([
      [3, 3],
      [71, 13],
      [33, 67],
    ]),
  ).toBeCloseTo(2026, -0.5);
});

test('a feathered edge fades outwards', () => {
  const canvas = blankCanvas(40, 40);
  const raster = paintPolygon(canvas, box(0.5, 0.5, 20.5, 39.5), FULL, 6);
  const [inside, near, far, beyond] = [20, 23, 25, 27].map((x) => levelAt({ ...canvas, raster }, x, 20));
  expect([inside, beyond]).toEqual([1, 0]);
  expect(near).toBeGreaterThan(far);
  expect(far).toBeGreaterThan(0);
});

describe('a fill', () => {
  const filled = (site: object, at: Point, canvas = blankCanvas(80, 80)): number =>
    paintedArea(
      floodFill(canvas, at, FULL, barriersOf(siteWith({ boundary: rectangle(0, 0, 80, 80), ...site }))),
    );
  const fence = (...line: Point[]) => ({ id: `fence-${line.join()}`, line, thickness: 0.05 });

  test('stops at a fence far thinner than a pixel, even one through the centres of pixels', () => {
    expect(filled({ walls: [fence([30.2, 0], [30.2, 80])] }, [5, 5])).toBe(30 * 80);
    expect(filled({ walls: [fence([0, 0], [80, 80])] }, [50, 5])).toBe((80 * 79) / 2);
  });

  test('goes round buildings and through openings, but not through gates or the boundary', () => {
    const buildings = [{ id: 'hall', outline: rectangle(10, 10, 20, 70) }];
    const walls = [fence([30, 0], [30, 38]), fence([30, 42], [30, 80])];
    const gates = [
      {
        id: 'gate',
        line: [
          [30, 38],
          [30, 42],
        ],
      },
    ];
    expect(filled({ buildings, walls }, [5, 5])).toBe(6400 - 600);
    expect(filled({ buildings, walls, gates }, [5, 5])).toBe(2400 - 600);
    expect(filled({ boundary: rectangle(2, 2, 12, 12) }, [5, 5])).toBe(100);
  });

  test('meets a soft outline without a seam, and leaves its outer edge soft', () => {
    const canvas = blankCanvas(80, 80);
    const outline: Point[] = [
      [10, 10],
      [70, 20],
      [40, 70],
      [10, 10],
    ];
    const raster = paintLine(canvas, outline, FULL, { size: 10, softness: 0.7 });
    const after = floodFill({ ...canvas, raster }, [40, 33], FULL, []);
    const ideal = rowsOf(paintPolygon({ ...canvas, raster }, solid(outline), FULL)).flat();
    const amiss = rowsOf(after)
      .flat()
      .flatMap((value, i) => (value === ideal[i] ? [] : [value / ideal[i]]));
    // Of the 500 pixels of the soft inner edge, a few in the creases of the corners stay a little pale.
    expect(amiss.length).toBeLessThan(25);
    expect(amiss.filter((share) => share < 0.75 || share > 1)).toEqual([]);
  });

  test('stops at other paint', () => {
    const canvas = blankCanvas(80, 80);
    const raster = paintPolygon(
      canvas,
      { ...box(10, 10, 40, 40), holes: [rectangle(11, 11, 39, 39)] },
      { value: 9 },
    );
    const after = { ...canvas, raster: floodFill({ ...canvas, raster }, [20, 20], FULL, []) };
    expect(paintedArea(after.raster)).toBe(900);
    expect([10.5, 11.5].map((x) => paintAt(after.raster, canvas, x, 20))).toEqual([9, WHITE]);
    expect(floodFill(after, [-1, 20], FULL, [])).toBe(after.raster);
  });
});

test('a layer that grows over the site keeps its paint in place', () => {
  const canvas = blankCanvas(10, 10, 0.5);
  const small = { ...canvas, raster: paintPolygon(canvas, box(2, 3, 4, 5), FULL) };
  const grid = gridGrownOver(small, rectangle(-7.2, 4, 8, 31));
  expect(grid).toEqual({ origin: [-7.5, 0], cell: 0.5, width: 35, height: 62 });
  const grown = { ...grid, raster: movedOnto(small, grid) };
  expect([paintedArea(grown.raster, 0.5), levelAt(grown, 2.1, 3.1), levelAt(grown, 3.9, 4.9)]).toEqual([
    4, 1, 1,
  ]);
});

test('a new layer is as fine as the size of the site allows', () => {
  const cell = (side: number): number =>
    gridWithin({ boundary: rectangle(0.1, 0.1, side, side) }, 0.25, 16e6).cell;
  expect([60, 1000, 2000, 50_000].map(cell)).toEqual([0.25, 0.25, 0.5, 16]);
});

test('a new picture gets a plain name that no other has', () => {
  const names = ['Mud', '../../x', 'CON', '泥'].map((like) => freePicturePath(like, ['layers\\MUD.png']));
  expect(names).toEqual(['layers/mud-2.png', 'layers/x.png', 'layers/layer.png', 'layers/layer.png']);
});
