import { describe, expect, test } from 'vitest';
import { boundsOf, distance, totalArea } from '../../geometry/measure.ts';
import { grow, intersect, union } from '../../geometry/regions.ts';
import { rectangle, type Point } from '../../geometry/shapes.ts';
import { NO_FILES } from '../../project/files.ts';
import { siteSchema, type Furniture } from '../../project/site.ts';
import { generateDistrict } from '../district/district.ts';
import { generateFootprints } from '../district/footprints.ts';
import { City } from '../model/city.ts';
import { solidsOf, standingRoom, walkableGround } from '../walkable.ts';
import { FURNITURE_SIZES, groundOfFurniture } from './furniture.ts';
import { furnitureSurfaces } from './shapes.ts';

const KINDS = Object.keys(FURNITURE_SIZES) as Furniture['kind'][];

test('a bench across a passage closes it, and along the passage does not', () => {
  const roomsWith = (rotation: number) => {
    const furniture = [{ id: 'seat', kind: 'bench', at: [10, 1], rotation }];
    return standingRoom(walkableGround(siteSchema.parse({ boundary: rectangle(0, 0, 20, 2), furniture })));
  };
  expect(roomsWith(90)).toHaveLength(2);
  expect(roomsWith(0)).toHaveLength(1);
});

describe.each(KINDS)('a %s', (kind) => {
  const piece: Furniture = { id: 'it', kind, at: [0, 0], rotation: 30 };

  test.each([true, false])('is drawn on the ground that it takes (detailed: %s)', (detailed) => {
    const low = furnitureSurfaces(piece, detailed).flatMap(({ positions: p }) =>
      Array.from({ length: p.length / 3 }, (_, i): Point[] =>
        p[3 * i + 2] < 1.8 ? [[p[3 * i], p[3 * i + 1]]] : [],
      ).flat(),
    );
    const [drawn, taken] = [boundsOf(low), boundsOf(groundOfFurniture(piece).outline)];
    for (const side of [0, 1, 2, 3]) expect(Math.abs(drawn[side] - taken[side])).toBeLessThan(0.13);
  });

  test('has no face inside out', () => {
    for (const { positions, normals, triangles } of furnitureSurfaces({ ...piece, rotation: 0 }, true)) {
      for (let i = 0; i < triangles.length; i += 3) {
        const corners = [...triangles.subarray(i, i + 3)];
        const [a, b, c] = corners.map((corner) => positions.subarray(3 * corner, 3 * corner + 3));
        const facing = [0, 1, 2].reduce((sum, axis) => {
          const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
          const cross = (b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u]);
          return sum + cross * corners.reduce((all, corner) => all + normals[3 * corner + axis], 0);
        }, 0);
        expect(facing).toBeGreaterThan(-1e-6);
      }
    }
  });
});

const generated = generateFootprints({ pattern: 'grid', width: 300, depth: 300, seed: 4 });

describe.each([
  ['the built-in district', siteSchema.parse(generateDistrict(1).site)],
  ['a generated district', generated.ok ? generated.value.site : siteSchema.parse({})],
])('the furniture of %s', (_, site) => {
  test('has lamps and trees, with room to pass between any piece and anything else', () => {
    expect(site.furniture.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['lamp', 'tree']));
    const margins = site.furniture.flatMap((piece) => grow([groundOfFurniture(piece)], 0.5));
    expect(union(margins)).toHaveLength(site.furniture.length);
    expect(totalArea(intersect(grow(union(margins), 0.5), solidsOf({ ...site, furniture: [] })))).toBe(0);
  });

  test('stands before no given entrance, and moves none of the doors that rules place', () => {
    const given = site.buildings.flatMap(({ entrances }) => entrances);
    expect(site.furniture.filter(({ at }) => given.some((door) => distance(door.at, at) < 3))).toEqual([]);
    const [furnished, bare] = [site, { ...site, furniture: [] }].map((each) => {
      const city = new City(each, NO_FILES);
      return site.buildings.filter((_, i) => i % 6 === 0).flatMap((building) => city.derive(building).doors);
    });
    expect(bare.length).toBeGreaterThan(10);
    expect(furnished).toEqual(bare);
  });
});
