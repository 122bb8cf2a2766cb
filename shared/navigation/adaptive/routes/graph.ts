import { distance, length } from '../../../geometry/measure.ts';
import type { Bounds, Point } from '../../../geometry/shapes.ts';
import { groupInBuckets, type Buckets } from '../../../maths/buckets.ts';
import { sharedFloat64, sharedInt32 } from '../../../maths/memory.ts';
import { NOWHERE } from '../../mesh/mesh.ts';
import type { Cover, Gate } from '../cells/cover.ts';

/** How far it is between two centres: round the block, straight, or the shortest way through their gate. */
export const MEASURES = ['manhattan', 'euclidean', 'navigable'] as const;
export type Measure = (typeof MEASURES)[number];

/** A way from one convex piece of ground into another, through a gate that lies in both. */
export interface Link {
  from: number;
  to: number;
  ends: Bounds;
  /** The mesh's edge that it crosses, if it does. */
  edge?: number;
}

/** Links, in the order of where they start. Those of piece p run from `start[p]` up to `start[p + 1]`. */
export interface Links {
  start: Int32Array;
  from: Int32Array;
  to: Int32Array;
  edge: Int32Array;
  /** Four numbers each. */
  ends: Float64Array;
}

/** Its nodes are convex, so a straight walk to a gate meets no wall. */
export interface Graph extends Links {
  /** Per node: its centre. */
  x: Float64Array;
  y: Float64Array;
  /** Per link. */
  cost: Float64Array;
  /** Per node: the links that lead into it. */
  into: Buckets;
}

/** Metres by which people keep off the ends of a gate, so that they pass through it and not by it. */
const MARGIN = 0.1;

export function packLinks(pieces: number, links: readonly Link[]): Links {
  const { start, items } = groupInBuckets(pieces, (put) => links.forEach(({ from }, i) => put(from, i)));
  const [from, to, edge] = [0, 0, 0].map(() => sharedInt32(links.length));
  const ends = sharedFloat64(4 * links.length);
  items.forEach((item, i) => {
    const link = links[item];
    const [ax, ay, bx, by] = link.ends;
    const share = Math.min(0.25, MARGIN / length(bx - ax, by - ay));
    const [dx, dy] = [share * (bx - ax), share * (by - ay)];
    [from[i], to[i], edge[i]] = [link.from, link.to, link.edge ?? NOWHERE];
    ends.set([ax + dx, ay + dy, bx - dx, by - dy], 4 * i);
  });
  return { start, from, to, edge, ends };
}

export function graphOf(centres: readonly Point[], links: readonly Link[], measure: Measure): Graph {
  const packed = packLinks(centres.length, links);
  const [x, y] = [0, 0].map(() => sharedFloat64(centres.length));
  centres.forEach((centre, node) => ([x[node], y[node]] = centre));
  const into = groupInBuckets(centres.length, (put) => packed.to.forEach(put));
  return { ...packed, x, y, cost: costsOf(packed, centres, links, measure), into };
}

/** Per link, in the order in which they were packed. */
export function costsOf(
  { start }: Links,
  centres: readonly Point[],
  links: readonly Link[],
  measure: Measure,
): Float64Array {
  const cost = sharedFloat64(links.length);
  const next = start.slice();
  for (const { from, to, ends } of links)
    cost[next[from]++] = costOf(measure, centres[from], centres[to], ends);
  return cost;
}

function costOf(measure: Measure, p: Point, q: Point, [ax, ay, bx, by]: Bounds): number {
  const [dx, dy] = [q[0] - p[0], q[1] - p[1]];
  if (measure === 'manhattan') return Math.abs(dx) + Math.abs(dy);
  const side = (x: number, y: number): number => dx * (y - p[1]) - dy * (x - p[0]);
  if (measure === 'euclidean' || side(ax, ay) * side(bx, by) <= 0) return length(dx, dy);
  const round = (end: Point): number => distance(p, end) + distance(end, q);
  return Math.min(round([ax, ay]), round([bx, by]));
}

export const centresOf = ({ boxes, cell }: Cover): Point[] =>
  boxes.map(([west, south, east, north]) => [((west + east) * cell) / 2, ((south + north) * cell) / 2]);

export const bothWays = ({ between: [a, b], ends }: Gate): Link[] => [
  { from: a, to: b, ends },
  { from: b, to: a, ends },
];

/** Where on a link's gate the point nearest to (`x`, `y`) lies, from 0 to 1. */
export function shareNearest(ends: Float64Array, link: number, x: number, y: number): number {
  const dx = ends[4 * link + 2] - ends[4 * link];
  const dy = ends[4 * link + 3] - ends[4 * link + 1];
  const share = ((x - ends[4 * link]) * dx + (y - ends[4 * link + 1]) * dy) / (dx * dx + dy * dy);
  return share > 0 ? (share < 1 ? share : 1) : 0;
}

export function distanceToGate(ends: Float64Array, link: number, x: number, y: number): number {
  const share = shareNearest(ends, link, x, y);
  const at = 4 * link;
  return length(
    ends[at] + share * (ends[at + 2] - ends[at]) - x,
    ends[at + 1] + share * (ends[at + 3] - ends[at + 1]) - y,
  );
}
