import { describe, expect, test } from 'vitest';
import { boundsOf, polygonArea, totalArea } from '../../geometry/measure.ts';
import { rectangle } from '../../geometry/shapes.ts';
import { MODEL_METHODS } from '../types.ts';
import { box, fence, quad, sheet } from './testing/meshes.ts';
import { traced } from './testing/traced.ts';

const plate = sheet(rectangle(0, 0, 40, 30));

/** Four wings round a yard from [15, 10] to [25, 20]. The south wing may have an archway 3 m wide. */
const court = (archHeight?: number) => [
  box(10, 20, 30, 25, 9),
  box(10, 10, 15, 20, 9),
  box(25, 10, 30, 20, 9),
  ...(archHeight
    ? [box(10, 5, 18.5, 10, 9), box(21.5, 5, 30, 10, 9), box(18.5, 5, 21.5, 10, 9, archHeight)]
    : [box(10, 5, 30, 10, 9)]),
];

const GROUNDS: [string, number[]][] = [
  ['a plate', plate],
  ['a thick plinth', box(0, 0, 40, 30, 0, -12)],
  ['no ground', []],
];

describe.each(GROUNDS)('on %s', (_, ground) => {
  test.each(MODEL_METHODS)('%s finds a courtyard, heights and a low obstacle', async (model) => {
    const site = await traced([ground, ...court(), box(33, 3, 36, 5, 1.1)], { model });
    expect(site.buildings).toMatchObject([{ height: 9, holes: [expect.anything()] }]);
    expect(polygonArea(site.buildings[0]) / 300).toBeCloseTo(1, 1.5);
    expect(site.obstacles).toMatchObject([{ height: 1.1 }]);
    expect([site.isOpen([20, 15]), site.joins([20, 15], [2, 2])]).toEqual([true, false]);
    expect(site.codes.includes('import.noGround')).toBe(ground.length === 0);
  });

  test('triangles pass under an arch that the depth image closes', async () => {
    const [open, shut] = await Promise.all(
      MODEL_METHODS.map((model) => traced([ground, ...court(2.4)], { model })),
    );
    expect([open.joins([20, 15], [2, 2]), shut.joins([20, 15], [2, 2])]).toEqual([true, false]);
    expect(totalArea(open.walkable) - totalArea(shut.walkable)).toBeCloseTo(3 * 5, 0);
    expect(shut.codes).toContain('import.seenFromAbove');
  });

  test('an arch of 1.8 m is too low', async () => {
    expect((await traced([ground, ...court(1.8)])).joins([20, 15], [2, 2])).toBe(false);
  });

  test('only the posts of a canopy block', async () => {
    const posts = [5, 34.6].flatMap((x) => [5, 24.6].map((y) => box(x, y, x + 0.4, y + 0.4, 3)));
    const site = await traced([ground, ...posts, box(5, 5, 35, 25, 3.3, 3)]);
    expect([site.buildings.length, site.obstacles.length]).toEqual([0, 4]);
    expect(totalArea(site.obstacles)).toBeLessThan(1);
  });
});

describe.each(MODEL_METHODS)('%s', (model) => {
  const area = async (...parts: number[][]) => {
    const { buildings, obstacles } = await traced(parts, { model });
    return Math.round(totalArea([...buildings, ...obstacles]) / 2) * 2;
  };

  test('steps over a kerb, but not on to a stage', async () => {
    expect(await area(plate, box(5, 5, 15, 15, 0.15))).toBe(0);
    expect(await area(plate, box(5, 5, 15, 15, 0.5))).toBe(100);
  });

  test('walks up a hill, and measures a sunken house from the street', async () => {
    const hill = sheet(rectangle(0, 0, 40, 30), (x, y) => 0.2 * x + 0.05 * y);
    const site = await traced([hill, box(15, 10, 25, 20, 14.75, -3)], { model });
    expect(site.obstacles).toEqual([]);
    expect(site.buildings).toMatchObject([{ height: expect.closeTo(10, 0) }]);
    expect(site.joins([1, 1], [39, 29])).toBe(true);
  });

  test('stands houses on their own feet where the hill is left out', async () => {
    const houses = [0, 1, 2, 3].map((i) => box(10 * i, 0, 10 * i + 10, 10, 2 * i + 8, 2 * i));
    const { buildings } = await traced([...houses, box(0, 15, 10, 25, 7, 1)], { model });
    expect(buildings.map(({ height }) => height)).toEqual([8, 6]);
    expect(totalArea(buildings) / 500).toBeCloseTo(1, 1.5);
  });

  test('does not climb a steep roof that comes down to the ground', async () => {
    const tent = [10, 20].map((x) => quad([x, 10, 0], [15, 10, 8], [15, 20, 8], [x, 20, 0]));
    const gables = [10, 20].map((y) => [10, y, 0, 20, y, 0, 15, y, 8]);
    const site = await traced([plate, ...tent, ...gables], { model });
    expect([11, 15, 19].map((x) => site.isOpen([x, 15]))).toEqual([false, false, false]);
  });

  test('leaves no crumbs at the foot of a leaning wall', async () => {
    const [foot, top] = [rectangle(10, 10, 20, 20), rectangle(10.6, 10.6, 19.4, 19.4)];
    const walls = foot.map((_, i) =>
      quad([...foot[i], 0], [...foot[(i + 1) % 4], 0], [...top[(i + 1) % 4], 12], [...top[i], 12]),
    );
    expect(await traced([plate, ...walls, sheet(top, 12)], { model })).toMatchObject({
      buildings: [{ height: 12 }],
      obstacles: [],
    });
  });

  test('reaches a terrace by its stair alone', async () => {
    const terrace = box(20, 0, 40, 30, 1.7);
    const stair = Array.from({ length: 10 }, (_, i) => box(17 + 0.3 * i, 13, 20, 17, 0.17 * (i + 1)));
    const site = await traced([plate, terrace, ...stair], { model });
    expect(site.joins([5, 5], [30, 5])).toBe(true);
    const barred = await traced([plate, terrace, ...stair, fence([20.5, 0], [20.5, 30], 1.7, 3)], { model });
    expect(barred.joins([5, 5], [30, 5])).toBe(false);
    expect([5, 25].map((y) => site.isOpen([20, y]))).toEqual([false, false]);
  });

  test('takes neither a flat roof nor a podium for the ground', async () => {
    const parapet = [
      box(0, 0, 40, 0.4, 11),
      box(0, 29.6, 40, 30, 11),
      box(0, 0, 0.4, 30, 11),
      box(39.6, 0, 40, 30, 11),
    ];
    for (const more of [[], parapet, [box(15, 10, 23, 18, 60)]]) {
      expect((await area(box(0, 0, 40, 30, 10), ...more)) / 1200).toBeCloseTo(1, 2);
    }
  });

  test('finds narrow streets round a roof that is larger than they are', async () => {
    expect((await area(plate, box(2, 2, 38, 28, 10))) / 936).toBeCloseTo(1, 2);
  });

  test('walks on roads that have no terrain between them', async () => {
    const road = sheet(rectangle(0, 12, 60, 18), 0.05);
    expect((await area(road, box(0, 0, 10, 10, 9), box(50, 20, 60, 30, 9))) / 200).toBeCloseTo(1, 1.5);
  });

  test('keeps people out of a sunken river', async () => {
    const banks = [
      sheet(rectangle(0, 0, 17, 30)),
      sheet(rectangle(23, 0, 40, 30)),
      box(17, 13, 23, 17, 0, -0.4),
    ];
    const site = await traced([...banks, sheet(rectangle(17, 0, 23, 30), -2.5), box(3, 3, 9, 9, 8)], {
      model,
    });
    expect([site.isOpen([20, 5]), site.joins([12, 5], [30, 5])]).toEqual([false, true]);
  });

  test('parts a house from the garden wall that meets it, without a crack', async () => {
    const site = await traced([plate, box(10, 0, 20, 12, 8), box(15, 12, 15.4, 30, 1.5)], { model });
    expect([site.buildings, site.obstacles]).toMatchObject([[{ height: 8 }], [{ height: 1.5 }]]);
    expect(site.joins([5, 15], [30, 15])).toBe(false);
  });
});

test('the median filter drops a spike that the triangles keep', async () => {
  const spike = fence([20, 15], [20.02, 15], 0, 30);
  const counts = MODEL_METHODS.map(
    async (model) => (await traced([plate, spike], { model, up: 'z' })).obstacles.length,
  );
  expect(await Promise.all(counts)).toEqual([1, 0]);
});

test('dilation shuts a crack that nobody could pass, and no more', async () => {
  const pieces = async (gap: number) =>
    (await traced([plate, box(5, 5, 15, 15, 6), box(15 + gap, 5, 25, 15, 6)], { model: 'depth', cell: 0.05 }))
      .buildings;
  expect(await pieces(0.25)).toHaveLength(1);
  const [west, east] = (await pieces(0.5)).map(({ outline }) => boundsOf(outline));
  expect(east[0] - west[2]).toBeCloseTo(0.5, 1.2);
});

test('a way under a walkable bridge is reported', async () => {
  const ramps = [
    sheet(rectangle(2, 12, 14, 18), (x) => (x - 2) / 3),
    sheet(rectangle(26, 12, 38, 18), (x) => (38 - x) / 3),
  ];
  expect((await traced([plate, ...ramps, box(14, 12, 26, 18, 4, 3.5)])).codes).toEqual(['import.twoLevels']);
  expect((await traced([plate, box(14, 12, 26, 18, 4, 3.5)])).codes).toEqual([]);
});

test('endless bare ground is cut back, so that the cells stay fine', async () => {
  const site = await traced([sheet(rectangle(-5000, -5000, 5000, 5000)), box(0, 0, 10, 10, 5)], {
    cell: 0.25,
  });
  expect(site.codes).toEqual(['import.croppedGround']);
  expect(boundsOf(site.boundary).map(Math.round)).toEqual([-100, -100, 110, 110]);
});
