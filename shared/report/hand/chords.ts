// Cuts the ground into triangles from wall to wall, so that an edge's length is a clear width.
import { distance, nearestOnSegment } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { nextEdge, previousEdge } from '../../navigation/mesh/mesh.ts';
import { MM, type Segment } from '../../navigation/mesh/segments.ts';
import { triangulate, type Triangulation } from '../../navigation/mesh/triangulate.ts';

/** No points in the open: only long walls are divided. */
const WALLS_ALONE = { spacingAt: (): number => 16 * MM, forEachPoint: (): void => {} };

/** A segment of no length adds a corner, and divides whatever it lies on. */
export const cornerAt = (point: Point): Segment => ({ a: point, b: point, owner: 0 });

export const endsOf = ({ points, corners }: Triangulation, edge: number): [Point, Point] => [
  points[corners[edge]],
  points[corners[nextEdge(edge)]],
];

export const ownersOf = ({ owners, twins }: Triangulation, edge: number): number[] => [
  ...(owners.get(edge) ?? []),
  ...(owners.get(twins[edge]) ?? []),
];

/** Where a corner faces an outline that is nearer than its neighbours (Demyen's width of a triangle). */
function feetOf(plane: Triangulation, corner: number, outlines: number): Point[] {
  const apex = plane.points[plane.corners[corner]];
  const reach = Math.min(...endsOf(plane, nextEdge(corner)).map((end) => distance(apex, end)));
  const feet: Point[] = [];
  const ahead = new Set([nextEdge(corner)]);
  for (const edge of ahead) {
    const foot = nearestOnSegment(apex, ...endsOf(plane, edge));
    const twin = plane.twins[edge];
    if (distance(apex, foot) > reach - 1) continue;
    if (ownersOf(plane, edge).some((owner) => owner < outlines)) {
      if (distance(apex, foot) > 2) feet.push([Math.round(foot[0]), Math.round(foot[1])]);
    } else if (twin >= 0) ahead.add(nextEdge(twin)).add(previousEdge(twin));
  }
  return feet;
}

/** In millimetres. Owners below `outlines` enclose something; the others are open lines. */
export function chordsOf(segments: Segment[], outlines: number): Triangulation {
  const rough = triangulate(segments, WALLS_ALONE);
  const feet = Array.from(rough.corners.keys()).flatMap((corner) => feetOf(rough, corner, outlines));
  const pieces = [...rough.owners].flatMap(([edge, owners]) => {
    const [a, b] = endsOf(rough, edge);
    return owners.map((owner) => ({ a, b, owner }));
  });
  return triangulate([...pieces, ...[...rough.points, ...feet].map(cornerAt)], WALLS_ALONE);
}
