import { describe, expect, test } from 'vitest';
import { rectangle, type Point, type Ring } from '../../geometry/shapes.ts';
import { siteSchema, type SiteInput } from '../../project/site.ts';
import { buildMassing, itemOfTriangle, type Massing } from './massing.ts';

const massingOf = (site: Partial<SiteInput>, origin: Point = [0, 0]) =>
  buildMassing(siteSchema.parse({ boundary: rectangle(0, 0, 100, 100), ...site }), origin);

/** The volume comes out right only if every face is there and turned outwards. */
function measure({ positions, normals, triangles }: Massing) {
  const sums = { volume: 0, roofs: 0, soffits: 0, walls: 0, misturned: 0 };
  for (let t = 0; t < triangles.length; t += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => [
      ...positions.subarray(3 * triangles[t + k], 3 * triangles[t + k] + 3),
    ]);
    const [u, v] = [b, c].map((point) => point.map((value, k) => value - a[k]));
    const cross = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    const area = Math.hypot(...cross) / 2;
    const normal = normals.subarray(3 * triangles[t], 3 * triangles[t] + 3);
    sums.volume += (a[0] * cross[0] + a[1] * cross[1] + a[2] * cross[2]) / 6;
    sums[normal[2] > 0 ? 'roofs' : normal[2] < 0 ? 'soffits' : 'walls'] += area;
    if (cross.some((value, k) => Math.abs(value - 2 * area * normal[k]) > 1e-3)) sums.misturned++;
  }
  return Object.fromEntries(Object.entries(sums).map(([name, sum]) => [name, Math.round(sum * 100) / 100]));
}

const WRITINGS: [string, (ring: Ring) => Ring][] = [
  ['anticlockwise', (ring) => ring],
  ['clockwise', (ring) => ring.toReversed()],
  ['with the first point repeated', (ring) => [...ring, ring[0]]],
];

describe.each(WRITINGS)('rings written %s', (_, write) => {
  const box = (...bounds: Parameters<typeof rectangle>) => write(rectangle(...bounds));
  const hall = (more: object) =>
    measure(massingOf({ buildings: [{ id: 'hall', outline: box(5, 5, 25, 15), height: 10, ...more }] }));

  test('a plain building is a box', () => {
    expect(hall({})).toEqual({ volume: 2000, roofs: 200, soffits: 0, walls: 600, misturned: 0 });
  });

  test('a courtyard stays open, with walls that face into it', () => {
    expect(hall({ holes: [box(10, 8, 15, 12)] })).toMatchObject({ volume: 1800, walls: 780, misturned: 0 });
  });

  test('further outlines stand as high as the first', () => {
    const moreOutlines = [{ outline: box(40, 0, 50, 10), holes: [box(42, 2, 44, 4)] }];
    expect(hall({ moreOutlines })).toMatchObject({ volume: 2960, roofs: 296, misturned: 0 });
  });

  test("beside a tower, the rest keeps the building's height", () => {
    expect(hall({ parts: [{ outline: box(5, 5, 10, 15), height: 40 }] })).toMatchObject({
      volume: 3500,
      roofs: 200,
    });
  });

  test('what is raised has an underside and nothing below it', () => {
    expect(hall({ minHeight: 6 })).toMatchObject({ volume: 800, soffits: 200, misturned: 0 });
    const bridge = { outline: box(10, 5, 20, 15), minHeight: 8, height: 16 };
    expect(hall({ parts: [bridge] })).toMatchObject({ volume: 1800, soffits: 100 });
  });

  test('what lies underground does not show', () => {
    expect(hall({ underground: true })).toMatchObject({ roofs: 0, walls: 0 });
  });

  test('a canopy without thickness still shows', () => {
    expect(hall({ minHeight: 10 })).toMatchObject({ volume: 60, roofs: 200, misturned: 0 });
  });

  const passages = [
    {
      line: [
        [15, 0],
        [15, 20],
      ],
      width: 3,
    },
  ];

  test('a passage is an archway under an unbroken roof', () => {
    expect(hall({ passages })).toMatchObject({ volume: 1880, roofs: 200, soffits: 30, misturned: 0 });
  });

  test('a passage cuts right through what is too low to walk under', () => {
    expect(hall({ passages, height: 2 })).toMatchObject({ volume: 340, roofs: 170, soffits: 0 });
  });
});

test('a wall is cut square at its ends', () => {
  const massing = massingOf({
    walls: [
      {
        id: 'w',
        line: [
          [0, 0],
          [10, 0],
          [10, 5],
        ],
        thickness: 0.2,
        height: 2,
      },
    ],
  });
  expect(measure(massing)).toMatchObject({ volume: 6, roofs: 3, misturned: 0 });
});

test('a box has twelve edges, and a round tower none upright', () => {
  const round = Array.from({ length: 32 }, (_, i): Point => [
    9 * Math.cos((i * Math.PI) / 16),
    9 * Math.sin((i * Math.PI) / 16),
  ]);
  const edgesOf = (outline: Ring) => massingOf({ obstacles: [{ id: 'a', outline }] }).edges.length / 6;
  expect([edgesOf(rectangle(0, 0, 5, 5)), edgesOf(round)]).toEqual([12, 64]);
});

test('millimetres survive at ten-digit coordinates', () => {
  const [x, y] = [4_500_000_000, 5_300_000_000];
  const outline = rectangle(x + 0.001, y, x + 20.002, y + 10);
  const { positions } = massingOf({ obstacles: [{ id: 'far', outline }] }, [x, y]);
  const xs = positions.filter((_, i) => i % 3 === 0);
  expect(Math.min(...xs)).toBeCloseTo(0.001, 4);
  expect(Math.max(...xs)).toBeCloseTo(20.002, 4);
});

test('every triangle leads back to its item, past items without area', () => {
  const massing = massingOf({
    buildings: [
      { id: 'a', outline: rectangle(0, 0, 5, 5) },
      { id: 'flat', outline: rectangle(7, 0, 7, 5) },
    ],
    obstacles: [{ id: 'a', outline: rectangle(10, 0, 15, 5) }],
    walls: [
      {
        id: 'dot',
        line: [
          [30, 30],
          [30, 30],
        ],
      },
    ],
  });
  expect(massing.normals.every(Number.isFinite)).toBe(true);
  const kinds = Array.from({ length: 20 }, (_, triangle) => itemOfTriangle(massing, triangle)?.kind);
  expect(kinds).toEqual([...Array(10).fill('building'), ...Array(10).fill('obstacle')]);
  expect(itemOfTriangle(massing, massing.triangles.length / 3)).toBeUndefined();
});
