import { describe, expect, test } from 'vitest';
import { boundsOf, distance, totalArea } from '../geometry/measure.ts';
import { rectangle, type Point } from '../geometry/shapes.ts';
import { courtyardPbf } from './testing/binary.ts';
import { imported, isWalkable, leadsToExit, refused, runToEnd } from './testing/imports.ts';
import { box, node, osm, way } from './testing/plans.ts';

const houses = [
  way(1, box(0, 0, 10, 10), { building: 'yes' }),
  way(2, box(90, 90, 100, 100), { building: 'yes' }),
];

/** `at` gives the stored place of a point of the map. */
async function street(...elements: string[]) {
  const result = await imported(osm(...houses, ...elements));
  const [west, south] = boundsOf(result.site.buildings[0].outline);
  return { ...result, at: (x: number, y: number): Point => [west + x, south + y] };
}

describe('barriers', () => {
  const pen: Point[] = [
    [30, 30],
    [50, 30],
    [70, 30],
    [70, 70],
    [30, 70],
    [30, 30],
  ];
  const fence = way(3, pen, { barrier: 'fence' });
  const path = (tags: Record<string, string>) =>
    way(
      4,
      [
        [50, 20],
        [50, 30],
        [50, 40],
      ],
      { highway: 'footway', ...tags },
    );

  test.each([
    ['a fence', [fence], false],
    ['a kerb', [way(3, pen, { barrier: 'kerb' })], true],
    ['the railing of a bridge', [way(3, pen, { barrier: 'fence', layer: '1' })], true],
    ['the wall of a subway', [way(3, pen, { barrier: 'wall', level: '-1' })], true],
    ['a fence with a gate', [fence, node([50, 30], { barrier: 'gate' })], true],
    [
      'a fence with a locked gate',
      [fence, path({}), node([50, 30], { barrier: 'gate', locked: 'yes' })],
      false,
    ],
    ['a fence with a path through it', [fence, path({})], true],
    ['a fence with a bridge over it', [fence, path({ bridge: 'yes', layer: '1' })], true],
    ['a fence with a tunnel under it', [fence, path({ tunnel: 'yes', layer: '-1' })], false],
    [
      'a fence with a path up to it',
      [
        fence,
        way(
          4,
          [
            [50, 20],
            [50, 30],
          ],
          { highway: 'footway' },
        ),
      ],
      false,
    ],
    [
      'a fence with a gate drawn as a way',
      [
        way(3, [[51, 30], ...pen.slice(2), [49, 30]], { barrier: 'fence' }),
        way(
          4,
          [
            [49, 30],
            [51, 30],
          ],
          { barrier: 'gate' },
        ),
      ],
      true,
    ],
  ])('%s lets people out: case %#', async (_, elements, open) => {
    const { site, at } = await street(...elements);
    expect(leadsToExit(site, at(50, 50))).toBe(open);
  });

  test.each([
    ['in a side', [50, 30]],
    ['at a corner', [70, 70]],
    ['where the way begins and ends', [30, 30]],
  ] as [string, Point][])('a gate %s is as wide as it is tagged', async (_, place) => {
    const { site, at, codes } = await street(fence, node(place, { barrier: 'gate', width: '1.5' }));
    const [{ id, line }] = site.gates;
    expect(id).toBe(`node-${place.join('_')}`);
    expect(distance(line[0], line[1])).toBeCloseTo(1.5, 2);
    expect(leadsToExit(site, at(50, 50))).toBe(true);
    expect(codes).not.toContain('import.gateWidth');
  });

  test('a gate with no width is as wide as its path, and counts everybody in the pen', async () => {
    const { site, project, at, codes } = await street(
      fence,
      path({ width: '3' }),
      node([50, 30], { barrier: 'gate' }),
    );
    expect(distance(site.gates[0].line[0], site.gates[0].line[1])).toBeCloseTo(3, 2);
    expect(codes).toContain('import.gateWidth');
    project.scenarios[0].crowds[0].area = rectangle(...at(40, 40), ...at(60, 60));
    expect(runToEnd(project, 30)).toMatchObject({ status: 'cleared', gates: { 'node-50_30': { net: 30 } } });
  });

  test('what an extract leaves of a fence stays', async () => {
    const cut = way(
      3,
      [
        [30, 30],
        [70, 30],
      ],
      { barrier: 'fence' },
    ).replace('<tag', '<nd ref="404"/><tag');
    expect((await street(cut)).added.walls).toBe(1);
  });
});

describe('water', () => {
  const river = way(3, box(-300, 40, 300, 60), { natural: 'water' });
  const crossing = (tags: Record<string, string>) =>
    way(
      4,
      [
        [45, 40],
        [55, 60],
      ],
      { highway: 'footway', width: '4', ...tags },
    );

  test('blocks, and neither stretches the site nor reaches beyond it', async () => {
    const { site, summary, at } = await street(river);
    expect(isWalkable(site, at(50, 50))).toBe(false);
    expect(summary.extent[2] - summary.extent[0]).toBeCloseTo(120, 0);
    expect(totalArea(site.water)).toBeLessThan(120 * 20);
  });

  test.each([
    [{ bridge: 'yes', layer: '1' }, true],
    [{ tunnel: 'yes', layer: '-1' }, false],
  ])('under a way with %j can be crossed from bank to bank: %s', async (tags, open) => {
    const { site, at } = await street(river, crossing(tags));
    expect([at(46.5, 40.1), at(50, 50), at(53.5, 59.9)].map((point) => isWalkable(site, point))).toEqual([
      open,
      open,
      open,
    ]);
  });

  test.each([
    [{}, false],
    [{ tunnel: 'culvert' }, true],
  ])('a stream with %j can be walked on: %s', async (tags, open) => {
    const { site, at } = await street(
      way(
        3,
        [
          [0, 50],
          [100, 50],
        ],
        { waterway: 'stream', ...tags },
      ),
    );
    expect(isWalkable(site, at(50, 50))).toBe(open);
  });

  test('the sea lies on the right of the coast, also where the extract cuts that short', async () => {
    const { site, at } = await street(
      way(
        3,
        [
          [25, 5],
          [55, 45],
          [95, 75],
        ],
        { natural: 'coastline' },
      ),
    );
    expect([at(60, 42), at(50, 50)].map((point) => isWalkable(site, point))).toEqual([false, true]);
  });
});

test('steps are stairs from foot to top, unless they lead underground', async () => {
  const { site, at } = await street(
    way(
      3,
      [
        [50, 60],
        [50, 50],
      ],
      { highway: 'steps', incline: 'down', step_count: '20', width: '3' },
    ),
    way(
      4,
      [
        [40, 40],
        [40, 45],
      ],
      { highway: 'steps', level: '-1;0' },
    ),
  );
  expect(site.slopes).toMatchObject([{ id: 'way-3', kind: 'stair', rise: 3.2 }]);
  expect(distance(site.slopes[0].up[0], at(50, 50))).toBeLessThan(0.05);
  expect(totalArea([{ outline: site.slopes[0].area, holes: [] }])).toBeCloseTo(30, 1);
});

test('roads and pavements are drawn within the site, and take no ground', async () => {
  const { site, summary } = await street(
    way(
      3,
      [
        [-900, 50],
        [900, 50],
      ],
      { highway: 'primary', lanes: '2' },
    ),
    way(
      4,
      [
        [20, 20],
        [80, 80],
      ],
      { highway: 'footway' },
    ),
    way(
      5,
      [
        [20, 30],
        [80, 90],
      ],
      { highway: 'primary', tunnel: 'yes' },
    ),
  );
  expect(site.roads).toMatchObject([
    { kind: 'road', width: 6.5 },
    { kind: 'pavement', width: 2 },
  ]);
  expect(distance(site.roads[0].line[0], site.roads[0].line[1])).toBeCloseTo(120, 0);
  expect(summary.walkableArea).toBe((await street()).summary.walkableArea);
});

describe('PBF', () => {
  const rings: [Point[], Point[]] = [rectangle(0, 0, 30, 30), rectangle(10, 10, 20, 20)];

  test.each([true, false])('is read, compressed or not: %s', async (compressed) => {
    const { site, summary } = await imported(courtyardPbf(rings, { compressed }));
    expect(site.buildings).toMatchObject([{ id: 'relation-7', name: 'Höfe', entrances: [{}] }]);
    expect(Math.abs(summary.footprintArea - 800)).toBeLessThan(1);
    expect(site.attribution[0]).toContain('OpenStreetMap');
  });

  test('with a flipped bit, a cut or a history is refused', async () => {
    const file = courtyardPbf(rings);
    expect((await refused({ ...file, bytes: file.bytes.with(-2, file.bytes.at(-2)! ^ 1) })).code).toBe(
      'import.malformed',
    );
    expect((await refused({ ...file, bytes: file.bytes.subarray(0, -9) })).code).toBe('import.cutShort');
    expect((await refused(courtyardPbf(rings, { needs: 'HistoricalInformation' }))).code).toBe(
      'import.unsupported',
    );
  });
});
