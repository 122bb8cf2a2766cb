import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance } from '../geometry/measure.ts';
import { rectangle, sidesOf, type Point } from '../geometry/shapes.ts';
import { imported, leadsToExit, refused, roles } from './testing/imports.ts';
import { dxf, entity, line, outline, polyline } from './testing/plans.ts';

const B = 'BUILDING';
const linesOf = (ring: Point[], layer = B) => sidesOf(ring).map(([a, b]) => line(layer, a, b));
const hall = linesOf(rectangle(0, 0, 20, 10));

test.each([
  [
    'run past their corners',
    [
      line(B, [-1, 0], [21, 0]),
      line(B, [20, -1], [20, 11]),
      line(B, [21, 10], [-1, 10]),
      line(B, [0, 11], [0, -1]),
    ],
    1,
    200,
  ],
  ['overlap along a side', [...hall.slice(1), line(B, [0, 0], [12, 0]), line(B, [8, 0], [20, 0])], 1, 200],
  [
    'are all drawn again, a hair aside',
    [...hall, ...linesOf(rectangle(0.002, 0.002, 20.002, 10.002))],
    1,
    200,
  ],
  ['have a party wall that stops short', [...hall, line(B, [8, 0.03], [8, 9.96])], 2, 200],
  ['have a stub inside', [...hall, line(B, [8, 0], [8, 5])], 1, 200],
  ['meet at one corner', [...hall, ...linesOf(rectangle(20, 10, 30, 20))], 2, 300],
  ['lie inside an outline', [outline(B, -5, -5, 25, 15), ...hall], 1, 400],
  ['are one polyline with a gap', [polyline(B, [...rectangle(0, 0, 20, 10), [0, 0.08]])], 1, 200],
  [
    'end in an arc',
    [hall[0], hall[2], hall[3], entity('ARC', B, 10, 20.004, 20, 5, 40, 5, 50, 270, 51, 90)],
    1,
    239.3,
  ],
  ['are on a layer whose name says nothing', linesOf(rectangle(0, 0, 20, 10), '0'), 1, 200],
])('lines that %s are joined', async (_, entities, buildings, area) => {
  const { summary } = await imported(dxf(entities));
  expect(summary.buildings).toBe(buildings);
  expect(Math.abs(summary.footprintArea / area - 1)).toBeLessThan(0.001);
});

test('a barrier 5 cm thick keeps its shape', async () => {
  const { summary } = await imported(
    dxf([outline('walkable', -5, -5, 15, 5), ...linesOf(rectangle(0, 0, 10, 0.05), 'obstacles')]),
  );
  expect(summary.walkableArea).toBe(199.5);
});

test('a door is no gap to close', async () => {
  const open = [...hall.slice(1), line(B, [0, 0], [9, 0]), line(B, [9.8, 0], [20, 0])];
  const { added, said } = await imported(dxf([...open, outline(B, 30, 0, 40, 10)]));
  expect(added.buildings).toBe(1);
  expect(said('import.skipped')).toContain('5 shapes not closed');
});

test('any order, direction, turn and gaps of a few centimetres give the same courtyard block', async () => {
  const sides = [rectangle(0, 0, 30, 30), rectangle(10, 10, 20, 20)].flatMap(sidesOf);
  const slips = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 40, maxLength: 40 });
  const order = fc.shuffledSubarray([...sides, sides[0], sides[5]], { minLength: 10 });
  const property = fc.asyncProperty(order, slips, fc.nat(359), async (shuffled, slip, degrees) => {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const drawn = ([x, y]: Point, i: number): Point => [
      5e5 + x * cos - y * sin + slip[i] / 1000,
      x * sin + y * cos + slip[i + 1] / 1000,
    ];
    const lines = shuffled.map((side) => {
      const i = sides.indexOf(side);
      return line(B, drawn(side[i % 2], 4 * i), drawn(side[1 - (i % 2)], 4 * i + 2));
    });
    const { summary } = await imported(dxf(lines));
    expect(summary).toMatchObject({ buildings: 1, courtyards: 1 });
    expect(Math.abs(summary.footprintArea - 800)).toBeLessThan(4);
  });
  await fc.assert(property, { seed: 4, numRuns: 40 });
});

test('a thicket of crossing lines is refused', async () => {
  const grid = Array.from({ length: 3000 }, (_, i) => [
    line(B, [i, 0], [i, 3000]),
    line(B, [0, i], [3000, i]),
  ]);
  expect((await refused(dxf(grid.flat()))).code).toBe('import.tooLarge');
});

test("a door's swing is no wall, but a rounded corner is", async () => {
  const corner = [entity('ARC', 'WALL', 10, 9, 20, 1, 40, 1, 50, 270, 51, 0)];
  const door = [line('WALL', [4, 0], [4, 1]), entity('ARC', 'WALL', 10, 4, 20, 0, 40, 1, 50, 0, 51, 90)];
  const walls = [
    line('WALL', [5, 0], [9, 0]),
    polyline('WALL', [
      [10, 1],
      [10, 10],
      [0, 10],
      [0, 0],
      [4, 0],
    ]),
  ];
  const { site, said } = await imported(dxf([...walls, ...corner, ...door]));
  expect(said('import.skipped')).toContain('1 shape taken for the swing of a door');
  expect(leadsToExit(site, [5, 5])).toBe(true);
  expect(site.walls).toHaveLength(4);
});

test('a gate drawn on a fence opens it by its own width', async () => {
  const plan = dxf([
    outline('Fence', 0, 0, 20, 10),
    line('Gates', [5, 0], [6.2, 0]),
    outline('Steps', 2, 2, 4, 8),
  ]);
  const { site } = await imported(plan, roles({ Fence: 'wall', Gates: 'gate', Steps: 'stair' }));
  expect(distance(site.walls[0].line.at(-1)!, site.walls[1].line[0])).toBeCloseTo(1.2, 3);
  expect(leadsToExit(site, [10, 5])).toBe(true);
  expect(site.slopes[0].up.map(([x]) => x)).toEqual([3, 3]);
  expect((await imported(plan)).added.gates).toBe(1);
});
