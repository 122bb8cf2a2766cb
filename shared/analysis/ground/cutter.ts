import { clipSegment } from '../../geometry/clip-segment.ts';
import { boundsOf, polygonContains } from '../../geometry/measure.ts';
import { intersect } from '../../geometry/regions.ts';
import { rectangle, ringsOf, solid, type Bounds, type Polygon } from '../../geometry/shapes.ts';

/** The ground in a square: all of it, or these pieces. */
export type Cut = 'whole' | Polygon[];

/** Metres. An outline that only runs along a square's side does not cut it. */
const HAIR = 4e-4;

/** `ground` must hold all the ground in the square. */
export function cutSquare(ground: Cut, x: number, y: number, size: number): Cut {
  if (ground === 'whole') return ground;
  const inner: Bounds = [x + HAIR, y + HAIR, x + size - HAIR, y + size - HAIR];
  const crossed = ground
    .flatMap(ringsOf)
    .some((ring) => ring.some((point, i) => clipSegment(point, ring[(i + 1) % ring.length], inner)));
  if (crossed) return intersect(ground, [solid(rectangle(x, y, x + size, y + size))]);
  return ground.some((polygon) => polygonContains(polygon, x + size / 2, y + size / 2)) ? 'whole' : [];
}

/** Cuts squares out of a whole site's ground by halving, so that each cut meets only the walls near it. */
export function createCutter(ground: Polygon[]): (x: number, y: number, size: number) => Cut {
  const [minX, minY, maxX, maxY] = boundsOf(ground.flatMap(({ outline }) => outline));
  const across = Math.max(maxX - minX, maxY - minY);
  const known = new Map<string, Cut>();
  function around(x: number, y: number, size: number): Cut {
    if (!(size < across)) return ground;
    const [left, bottom] = [x, y].map((value) => size * Math.floor(value / size));
    const key = `${left} ${bottom} ${size}`;
    const cut = known.get(key) ?? cutSquare(around(x, y, 2 * size), left, bottom, size);
    known.set(key, cut);
    return cut;
  }
  return (x, y, size) => cutSquare(around(x, y, 2 * size), x, y, size);
}
