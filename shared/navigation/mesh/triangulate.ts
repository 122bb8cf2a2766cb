import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Lattice } from './lattice.ts';
import { indexSegments, type Segment } from './segments.ts';
import { snapSegments } from './snap.ts';

/** A triangulation of the whole plane round the site, in millimetres, anticlockwise. */
export interface Triangulation {
  points: Point[];
  corners: Uint32Array;
  /** The same edge seen from the other triangle, or -1. */
  twins: Int32Array;
  /** The owners of the segments that run along an edge in its direction. */
  owners: Map<number, number[]>;
}

type Sizing = Pick<Lattice, 'spacingAt' | 'forEachPoint'>;

/** A constrained Delaunay triangulation of the segments and the lattice's points. */
export function triangulate(segments: readonly Segment[], lattice: Sizing): Triangulation {
  const short = segments.flatMap((segment) => subdivide(segment, lattice));
  const { points, pieces } = snapSegments(short);
  const search = indexSegments(short);
  lattice.forEachPoint((point) => {
    // A point close to a segment would make slivers.
    const room = 0.55 * lattice.spacingAt(point);
    const [x, y] = point;
    const tooClose = (i: number): boolean =>
      distance(point, nearestOnSegment(point, short[i].a, short[i].b)) < room;
    if (!search(x - room, y - room, x + room, y + room).some(tooClose)) points.push(point);
  });

  // Delaunator's y points down.
  const delaunay = Delaunator.from(
    points,
    (point) => point[0],
    (point) => -point[1],
  );
  const constrained = new Constrainautor(delaunay);
  for (const { from, to } of pieces) constrained.constrainOne(from, to);

  const owners = new Map<number, number[]>();
  for (const { from, to, owner } of pieces) {
    const edge = constrained.findEdge(from, to);
    owners.set(edge, [...(owners.get(edge) ?? []), owner]);
  }
  return { points, corners: delaunay.triangles, twins: delaunay.halfedges, owners };
}

function subdivide(segment: Segment, lattice: Sizing): Segment[] {
  const { a, b, owner } = segment;
  const middle: Point = [Math.round((a[0] + b[0]) / 2), Math.round((a[1] + b[1]) / 2)];
  const finest = Math.min(lattice.spacingAt(middle), 1.5 * lattice.spacingAt(a), 1.5 * lattice.spacingAt(b));
  if (distance(a, b) <= 1.4 * finest) return [segment];
  return [...subdivide({ a, b: middle, owner }, lattice), ...subdivide({ a: middle, b, owner }, lattice)];
}
