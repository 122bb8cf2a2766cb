// Small models with known answers, as lists of z-up triangles.
import { buildMassing } from '../../../city/massing/massing.ts';
import { boundsOf } from '../../../geometry/measure.ts';
import { rectangle, sidesOf, type Point, type Ring } from '../../../geometry/shapes.ts';
import type { Site } from '../../../project/site.ts';

type Corner = number[];

export const quad = (a: Corner, b: Corner, c: Corner, d: Corner) => [a, b, c, a, c, d].flat();

/** A sheet without thickness that stands on a line. */
export const fence = (a: Point, b: Point, bottom: number, top: number) =>
  quad([...a, bottom], [...b, bottom], [...b, top], [...a, top]);

/** Over a convex ring. */
export const sheet = (ring: Ring, z: number | ((x: number, y: number) => number) = 0) =>
  ring
    .slice(2)
    .flatMap((point, i) => [ring[0], ring[i + 1], point])
    .flatMap(([x, y]) => [x, y, typeof z === 'number' ? z : z(x, y)]);

export const prism = (ring: Ring, bottom: number, top: number) => [
  ...sidesOf(ring).flatMap(([a, b]) => fence(a, b, bottom, top)),
  ...sheet(ring, top),
  ...sheet(ring.toReversed(), bottom),
];

export const box = (west: number, south: number, east: number, north: number, top: number, bottom = 0) =>
  prism(rectangle(west, south, east, north), bottom, top);

export function turned(points: Point[], degrees: number, [east, north]: Point = [0, 0]): Point[] {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return points.map(([x, y]) => [east + x * cos - y * sin, north + x * sin + y * cos]);
}

/** A site's buildings, obstacles and walls on a plate. */
export function meshOfSite(site: Site) {
  const { positions, triangles } = buildMassing(site, [0, 0]);
  const solids = [...triangles].flatMap((vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)]);
  return { solids, plate: sheet(rectangle(...boundsOf(site.boundary))) };
}
