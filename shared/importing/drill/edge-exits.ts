// A map does not say where the exits are. Whoever reaches the edge of the district has left it, so
// the exits are strips along the whole edge: narrow ones would make queues that do not exist.
import { standingRoom } from '../../city/walkable.ts';
import { boundsOf, distance, signedArea, totalArea } from '../../geometry/measure.ts';
import { band, intersect, subtract } from '../../geometry/regions.ts';
import { distanceToRing } from '../../geometry/ring-distance.ts';
import {
  rectangle,
  solid,
  withoutRepeats,
  type Point,
  type Polygon,
  type Ring,
} from '../../geometry/shapes.ts';
import type { Exit } from '../../project/site.ts';
import { tidy } from '../items/polygons.ts';

const DEPTH = 2;

/** A side shorter than this share of the edge joins the side before it. */
const LEAST_SHARE = 0.04;

/** Anticlockwise, each with the direction in which it starts, 22.5° before its own. */
const T = Math.SQRT2 - 1;
const SIDES: [name: string, start: Point][] = [
  ['north', [T, 1]],
  ['north-west', [-T, 1]],
  ['west', [-1, T]],
  ['south-west', [-1, -T]],
  ['south', [-T, -1]],
  ['south-east', [T, -1]],
  ['east', [1, -T]],
  ['north-east', [1, T]],
];

interface Strip {
  id: string;
  area: Polygon[];
}

/** Ids are compass points, and repeat where something parts a strip. */
export function edgeExits(edges: Ring[], walkable: Polygon[]): Exit[] {
  return edges.flatMap((edge) => {
    const exits = openPieces(sideStrips(edge), edge, walkable);
    const ground = totalArea(intersect(walkable, [solid(edge)]));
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

const lengthOf = (line: Point[]): number =>
  line.slice(1).reduce((sum, point, i) => sum + distance(line[i], point), 0);

/** Cuts the edge at its outermost points, so that a rectangle has four sides and a disc has eight. */
function sideStrips(edge: Ring): Strip[] {
  const ring = withoutRepeats(signedArea(edge) > 0 ? edge : edge.toReversed());
  const cuts = SIDES.map(([, [x, y]]) => {
    const reach = ring.map((point) => (point[0] - ring[0][0]) * x + (point[1] - ring[0][1]) * y);
    return reach.reduce((best, value, i) => (value > reach[best] ? i : best), 0);
  });
  const runs = SIDES.map(([id], side) => {
    const count = (cuts[(side + 1) % SIDES.length] - cuts[side] + ring.length) % ring.length;
    return { id, line: Array.from({ length: count + 1 }, (_, i) => ring[(cuts[side] + i) % ring.length]) };
  });

  const least = lengthOf([...ring, ring[0]]) * LEAST_SHARE;
  const first = runs.findIndex(({ line }) => lengthOf(line) >= least);
  const sides: typeof runs = [];
  for (const run of [...runs.slice(first), ...runs.slice(0, first)]) {
    const previous = sides.at(-1);
    if (previous && lengthOf(run.line) < least) previous.line = [...previous.line, ...run.line.slice(1)];
    else sides.push(run);
  }
  return sides.map(({ id, line }) => ({ id, area: band(line, 2 * DEPTH) }));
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
