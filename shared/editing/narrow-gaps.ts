import { WALL_CLEARANCE } from '../city/walkable.ts';
import { indexBoxes } from '../geometry/box-index.ts';
import { lineLength, type Segment } from '../geometry/lines.ts';
import { boundsOf, distance, nearestOnSegment, signedArea } from '../geometry/measure.ts';
import { ringsOf, sidesOf, type Point, type Polygon } from '../geometry/shapes.ts';
import { around } from './pick.ts';
import { axisThrough, GRAIN, least, midpoint, toAxis } from './points.ts';
import { gapToSide } from './polyline.ts';

/** Metres. Corners are offset squarely, which can close a gap that is a little over two clearances. */
const WIDEST = 2.25 * WALL_CLEARANCE;

/** Metres. Less is a seam between neighbours, which nobody meant as a way through. */
const NARROWEST = 0.02;

/** Metres along a wall within which its two sides are a niche in it, and no gap. */
const NICHE = 2;

/** Metres within which there must be room to stand, and within which gaps are one. */
const NEARBY = 0.6;

/** A side of the walkable ground, which lies on its left. */
interface Edge {
  side: Segment;
  /** The corner before this side's first. */
  before: Point;
  ring: number;
  /** Metres round the ring to the side's start, and all the way round. */
  station: number;
  perimeter: number;
}

function edgesOf(polygons: readonly Polygon[]): Edge[] {
  return polygons.flatMap(ringsOf).flatMap((points, ring) => {
    const perimeter = lineLength([...points, points[0]]);
    let station = 0;
    return sidesOf(points).map((side, i) => {
      const edge = { side, before: points[(i || points.length) - 1], ring, station, perimeter };
      station += distance(...side);
      return edge;
    });
  });
}

function searchAmong(edges: Edge[]): (at: Point, reach: number) => Edge[] {
  const search = indexBoxes(edges.length, (i) => boundsOf(edges[i].side));
  return (at, reach) => search(...around(at, reach)).map((i) => edges[i]);
}

const cross = ([a, b]: Segment, [c, d]: Segment): boolean =>
  signedArea([a, b, c]) * signedArea([a, b, d]) < 0 && signedArea([c, d, a]) * signedArea([c, d, b]) < 0;

/** The line from the edge's first corner straight across open ground to the other edge, if it is a narrows. */
function across(edge: Edge, other: Edge): Segment | null {
  const [corner, after] = edge.side;
  const foot = nearestOnSegment(corner, ...other.side);
  const width = distance(corner, foot);
  if (width < NARROWEST || width > WIDEST || signedArea([...other.side, corner]) <= 0) return null;
  const leadsAway = (neighbour: Point): boolean =>
    toAxis(axisThrough(corner, neighbour), foot)[0] <= 0.1 * width + GRAIN;
  if (!leadsAway(edge.before) || !leadsAway(after)) return null;
  const round = Math.abs(other.station + distance(other.side[0], foot) - edge.station);
  return other.ring === edge.ring && Math.min(round, edge.perimeter - round) < NICHE ? null : [corner, foot];
}

/** Where a corner comes so close to another wall that no standing room leads between them. */
export function narrowGaps(walkable: readonly Polygon[], room: readonly Polygon[]): Segment[] {
  const edges = edgesOf(walkable);
  const [wallsNear, roomNear] = [searchAmong(edges), searchAmong(edgesOf(room))];
  const found = edges
    .filter(({ before, side }) => signedArea([before, ...side]) < 0)
    .flatMap((edge) => {
      const lines = wallsNear(edge.side[0], WIDEST).map((other) => across(edge, other));
      const gap = least(lines, (line) => (line ? distance(...line) : Infinity));
      if (!gap) return [];
      const middle = midpoint(...gap);
      const rims = roomNear(middle, NEARBY).filter(({ side }) => gapToSide(middle, side) <= NEARBY);
      return rims.length > 0 && !rims.some(({ side }) => cross(side, gap)) ? [gap] : [];
    })
    .toSorted((a, b) => distance(...b) - distance(...a));
  const middles = found.map((gap) => midpoint(...gap));
  const gapsNear = indexBoxes(found.length, (i) => around(middles[i], 0));
  return found.filter((_, i) => gapsNear(...around(middles[i], NEARBY)).every((other) => other >= i));
}
