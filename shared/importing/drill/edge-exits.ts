// A map does not say where the exits are. Whoever reaches the edge of the district has left it, so
// the exits are strips along the whole edge: narrow ones would make queues that do not exist.
import { standingRoom } from '../../city/walkable.ts';
import { boundsOf, totalArea } from '../../geometry/measure.ts';
import { band, intersect, subtract } from '../../geometry/regions.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import { rectangle, solid, type Polygon, type Ring } from '../../geometry/shapes.ts';
import type { Exit } from '../../project/site.ts';
import { tidy } from '../shapes/polygons.ts';
import { openSides, type Edge } from './edge-sides.ts';

const DEPTH = 2;

interface Strip {
  id: string;
  area: Polygon[];
}

/** Ids are compass points, and repeat where something parts a strip. */
export function edgeExits(edges: Edge[], walkable: Polygon[]): Exit[] {
  return edges.flatMap(({ ring: edge, drawn }) => {
    const strips = openSides({ ring: edge, drawn }).map(({ id, line }) => ({
      id,
      area: band(line, 2 * DEPTH),
    }));
    const exits = openPieces(strips, edge, walkable);
    const ground = totalArea(edges.length === 1 ? walkable : intersect(walkable, [solid(edge)]));
    // In a corridor, strips along the sides would leave nowhere to stand.
    const crowded = totalArea(exits.map(({ area }) => solid(area))) > ground * 0.6;
    return crowded ? openPieces(endStrips(edge), edge, walkable) : exits;
  });
}

function openPieces(strips: Strip[], edge: Ring, walkable: Polygon[]): Exit[] {
  const inside = intersect(
    strips.flatMap(({ area }) => area),
    [solid(edge)],
  );
  let free = intersect(inside, walkable);
  return strips.flatMap(({ id, area }) => {
    const pieces = tidy(intersect(free, area));
    free = subtract(free, area);
    // A piece behind a fence does not meet the edge, and must not let people out through it.
    return pieces
      .filter(({ outline }) => outline.some((point) => distanceToRing(edge, point) < 0.01))
      .filter((piece) => totalArea(standingRoom([piece])) > 0.1)
      .map(({ outline }) => ({ id, area: outline }));
  });
}

function endStrips(edge: Ring): Strip[] {
  const [west, south, east, north] = boundsOf(edge);
  const depth = Math.min(DEPTH, Math.max(east - west, north - south) / 4);
  const ends: [string, Ring][] =
    east - west >= north - south
      ? [
          ['west', rectangle(west, south, west + depth, north)],
          ['east', rectangle(east - depth, south, east, north)],
        ]
      : [
          ['north', rectangle(west, north - depth, east, north)],
          ['south', rectangle(west, south, east, south + depth)],
        ];
  return ends.map(([id, ring]) => ({ id, area: [solid(ring)] }));
}
