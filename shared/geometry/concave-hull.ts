import Delaunator from 'delaunator';
import { convexHull } from './convex-hull.ts';
import { distance } from './measure.ts';
import type { Point, Ring } from './shapes.ts';

const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

/**
 * One simple ring round all the points that follows every bay wider than `mouth`: triangles with a longer
 * outer side are peeled off their Delaunay triangulation, unless that would pinch the ring (a chi-shape).
 */
export function concaveHull(points: readonly Point[], mouth: number): Ring {
  const [x0, y0] = points[0];
  const { triangles, halfedges } = new Delaunator(
    Float64Array.from(points.flatMap(([x, y]) => [x - x0, y - y0])),
  );
  if (triangles.length === 0) return convexHull(points);

  const after = new Map<number, number>();
  const outer = [...halfedges.keys()].filter((edge) => halfedges[edge] === -1);
  for (const edge of outer) after.set(triangles[edge], triangles[nextEdge(edge)]);
  for (const edge of outer) {
    const [second, third] = [nextEdge(edge), nextEdge(nextEdge(edge))];
    const [from, to, apex] = [triangles[edge], triangles[second], triangles[third]];
    if (after.has(apex) || distance(points[from], points[to]) <= mouth) continue;
    after.set(from, apex).set(apex, to);
    outer.push(halfedges[second], halfedges[third]);
  }

  let corner = triangles[outer[0]];
  return Array.from({ length: after.size }, () => {
    corner = after.get(corner) ?? corner;
    return points[corner];
  });
}
