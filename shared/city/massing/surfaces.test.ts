import { expect, test } from 'vitest';
import { signedArea } from '../../geometry/measure.ts';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import { siteSchema } from '../../project/site.ts';
import { buildSurfaces, type Surface } from './surfaces.ts';

const surfacesOf = (site: object, origin: Point = [0, 0]) =>
  buildSurfaces(siteSchema.parse({ boundary: rectangle(0, 0, 100, 100), ...site }), origin);

function areaOf({ positions, triangles }: Surface) {
  const corner = (i: number): Point => [positions[3 * triangles[i]], positions[3 * triangles[i] + 1]];
  let area = 0;
  for (let i = 0; i < triangles.length; i += 3) area += signedArea([corner(i), corner(i + 1), corner(i + 2)]);
  return area;
}

const along = (x0: number, y0: number, x1: number, y1: number) => [
  [x0, y0],
  [x1, y1],
];

test('roads lie under pavements and water, all flat and facing up', () => {
  const surfaces = surfacesOf({
    water: [{ id: 'pond', outline: rectangle(0, 0, 10, 10).toReversed(), holes: [rectangle(2, 2, 4, 4)] }],
    roads: [
      { id: 'path', kind: 'pavement', line: along(0, 20, 50, 20), width: 2 },
      { id: 'road', line: along(0, 25, 50, 25), width: 8 },
    ],
  });
  expect(surfaces.map((surface) => [surface.kind, areaOf(surface)])).toEqual([
    ['road', 400],
    ['pavement', 100],
    ['water', 96],
  ]);
  expect(
    surfaces.flatMap(({ positions }) => [...positions].filter((z, i) => i % 3 === 2 && z !== 0)),
  ).toEqual([]);
});

test('a stair has treads across it, and a ramp only its arrow', () => {
  const far = 4_500_000;
  const slope = { id: 'a', area: rectangle(far, 0, far + 3, 2), up: along(far, 1, far + 3, 1) };
  const [ramp, stair] = surfacesOf({ slopes: [slope, { ...slope, id: 'b', kind: 'ramp' }] }, [far, 0]);
  expect([ramp.lines.length / 6, stair.lines.length / 6]).toEqual([4 + 3, 4 + 3 + 9]);
  expect([...stair.lines.subarray(-6)]).toEqual([2.7, 0, 0, 2.7, 2, 0].map(Math.fround));
});

test('a slope without a direction is only outlined', () => {
  const [stair] = surfacesOf({ slopes: [{ id: 'a', area: rectangle(0, 0, 3, 2), up: along(1, 1, 1, 1) }] });
  expect(stair.lines).toHaveLength(4 * 6);
});
