import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import type { Lattice } from './lattice.ts';
import type { Scope } from './scope.ts';
import { indexSegments, type Segment } from './segments.ts';
import { snapSegments, type Arrangement } from './snap.ts';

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

/** A part of the plane that is filled anew, and the edges round it. */
interface Part {
  scope: Scope;
  rim: Segment[];
}

/** A constrained Delaunay triangulation of the segments and the lattice's points. */
export const triangulate = (segments: readonly Segment[], lattice: Sizing): Triangulation =>
  constrain(arrange(segments, lattice));

/** Cuts the segments to the lattice's size, and adds its points but for those close to them. */
export function arrange(segments: readonly Segment[], lattice: Sizing, part?: Part): Arrangement {
  const short: Segment[] = [];
  for (const segment of segments) subdivide(segment, lattice, short);
  const { points, pieces } = snapSegments(short);
  const all = short.concat(part?.rim ?? []);
  const search = indexSegments(all);
  lattice.forEachPoint((point) => {
    if (part && !part.scope.holds(point)) return;
    // A point close to a segment would make slivers.
    const room = 0.55 * lattice.spacingAt(point);
    const [x, y] = point;
    const tooClose = (i: number): boolean =>
      distance(point, nearestOnSegment(point, all[i].a, all[i].b)) < room;
    if (!search(x - room, y - room, x + room, y + room).some(tooClose)) points.push(point);
  });
  return { points, pieces };
}

/** It throws if pieces cross, or run through a point. */
export function constrain({ points, pieces }: Arrangement): Triangulation {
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

function subdivide(segment: Segment, lattice: Sizing, into: Segment[]): void {
  const { a, b, owner } = segment;
  const middle: Point = [Math.round((a[0] + b[0]) / 2), Math.round((a[1] + b[1]) / 2)];
  const finest = Math.min(lattice.spacingAt(middle), 1.5 * lattice.spacingAt(a), 1.5 * lattice.spacingAt(b));
  if (distance(a, b) <= 1.4 * finest) return void into.push(segment);
  subdivide({ a, b: middle, owner }, lattice, into);
  subdivide({ a: middle, b, owner }, lattice, into);
}
