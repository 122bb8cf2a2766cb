import { convexHull } from '../../geometry/convex-hull.ts';
import { ringContains } from '../../geometry/measure.ts';
import { band, grow, intersect, subtract, union } from '../../geometry/regions.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import { solid, type Point, type Ring } from '../../geometry/shapes.ts';
import type { Exit, Site } from '../../project/site.ts';
import type { Enclosure } from '../drill/boundary.ts';

/** Metres within which an exit counts as lying on the boundary. */
const ON_EDGE = 0.5;

/**
 * The boundary itself if it holds what it must, and otherwise a larger one. A fence or an exit that
 * only overshoots it does not count: more ground there would open a way round.
 */
export function widen(boundary: Ring, { held, met, boundary: wanted }: Enclosure): Ring {
  const site = [solid(boundary)];
  const isBeyond = (point: Point): boolean =>
    !ringContains(boundary, ...point) && distanceToRing(boundary, point) > 0.05;
  const misses = (item: Point[]): boolean =>
    item.every(isBeyond) &&
    !ringContains(item, ...boundary[0]) &&
    intersect(band([...item, item[0]], 0.1), site).length === 0;
  if (!held.some((item) => item.some(isBeyond)) && !met.some(misses)) return boundary;
  const joined = union([...site, solid(wanted)]);
  return joined.length === 1 ? joined[0].outline : convexHull([...boundary, ...wanted]);
}

/** Exits that led off the site, and now lead to its new ground, wholly or in part. */
export function strandedExits(old: Site, boundary: Ring): Exit[] {
  // Shrinking first drops the slivers that rounding leaves along the old boundary.
  const gained = grow(grow(subtract([solid(boundary)], [solid(old.boundary)]), -0.01), ON_EDGE);
  return old.exits.filter(({ area }) => intersect([solid(area)], gained).length > 0);
}

/** Whether a site has no exits, or only such as its growth has left far from the edge. */
export function lacksExits(old: Site, boundary: Ring): boolean {
  const stranded = strandedExits(old, boundary);
  const isInland = ({ area }: Exit): boolean =>
    area.every((point) => distanceToRing(boundary, point) > ON_EDGE);
  return stranded.length === old.exits.length && stranded.every(isInland);
}
