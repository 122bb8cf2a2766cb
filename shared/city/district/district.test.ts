import { describe, expect, test } from 'vitest';
import { boundsOf, distance, polygonArea, polygonContains, totalArea } from '../../geometry/measure.ts';
import { grow, intersect, subtract, union } from '../../geometry/regions.ts';
import { solid, type Polygon } from '../../geometry/shapes.ts';
import { siteSchema } from '../../project/site.ts';
import { footprintOf } from '../footprint.ts';
import { standingRoom, walkableGround } from '../walkable.ts';
import { generateDistrict } from './district.ts';
import { between, heading } from './vectors.ts';

test('headings agree with sine and cosine', () => {
  for (let degrees = -360; degrees <= 360; degrees += 17) {
    const radians = (degrees * Math.PI) / 180;
    expect(distance(heading(degrees), [Math.cos(radians), Math.sin(radians)])).toBeLessThan(1e-12);
  }
});

test('the seed alone decides the town', () => {
  expect(generateDistrict(5)).toEqual(generateDistrict(5));
  expect(generateDistrict(5).site.boundary).not.toEqual(generateDistrict(6).site.boundary);
});

describe.each([1, 2, 3, 4, 5, 6, 77, -8])('the town of seed %i', (seed) => {
  const { site: input, streets, areas } = generateDistrict(seed);
  const site = siteSchema.parse(input);
  const footprints = site.buildings.flatMap(footprintOf);
  const built = union(footprints);
  const touches = (room: Polygon, ring: Polygon['outline']) => intersect([room], [solid(ring)]).length > 0;

  test('has a few hundred buildings, with courtyards and archways', () => {
    const [minX, , maxX] = boundsOf(site.boundary);
    expect(maxX - minX).toBeGreaterThan(450);
    expect(maxX - minX).toBeLessThan(600);
    expect(site.buildings.length).toBeGreaterThanOrEqual(300);
    expect(site.buildings.length).toBeLessThanOrEqual(500);
    expect(site.buildings.filter(({ holes }) => holes.length > 0).length).toBeGreaterThanOrEqual(5);
    expect(site.buildings.filter(({ passages }) => passages.length > 0).length).toBeGreaterThan(12);
  });

  test('gives every item a readable id of its own', () => {
    const ids = [site.buildings, site.obstacles, site.walls, site.gates, site.exits]
      .flat()
      .map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.filter((id) => !/^[a-z][a-z0-9-]+$/.test(id))).toEqual([]);
  });

  test('is measured in whole millimetres', () => {
    expect(JSON.stringify(site)).not.toMatch(/\.\d{4}/);
  });

  test('has nothing that overlaps or leaves the boundary', () => {
    const solids = [...footprints, ...site.obstacles];
    expect(totalArea(solids) - totalArea(union(solids))).toBeCloseTo(0, 2);
    expect(
      subtract([...solids, ...site.exits.map(({ area }) => solid(area))], [solid(site.boundary)]),
    ).toEqual([]);
  });

  test('has no gap under a metre, and no house too thin to live in', () => {
    // Closing the gaps also fills the very tips of inside corners, by far less than this.
    const filled = subtract(grow(grow(built, 0.5), -0.51), built);
    expect(filled.filter((gap) => polygonArea(gap) > 0.5)).toEqual([]);
    expect(built.flatMap(({ holes }) => holes).filter((hole) => polygonArea(solid(hole)) < 10)).toEqual([]);
    expect(footprints.filter((footprint) => grow([footprint], -1.5).length === 0)).toEqual([]);
  });

  test('joins every street, archway and crowd to every exit', () => {
    const room = standingRoom(walkableGround(site)).find((piece) => touches(piece, areas.arena))!;
    const inTown = streets.filter(({ name }) => name !== 'Wall Walk');
    const ways = [...inTown, ...site.buildings.flatMap(({ passages }) => passages)];
    expect(ways.filter(({ line }) => !polygonContains(room, ...between(line[0], line[1], 0.8)))).toEqual([]);
    expect(site.exits.filter(({ area }) => !touches(room, area))).toEqual([]);
    expect(touches(room, areas.market)).toBe(true);
  });

  test('lets nobody out of the festival but by its gates', () => {
    const shut = siteSchema.parse({ ...site, walls: [...site.walls, ...site.gates] });
    const room = standingRoom(walkableGround(shut)).find((piece) => touches(piece, areas.arena))!;
    expect(polygonArea(room)).toBeLessThan(76 * 56);
    for (const { line } of site.gates) expect(distance(line[0], line[1])).toBeGreaterThan(2.3);
  });
});
