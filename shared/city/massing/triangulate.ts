import earcut from 'earcut';
import { ringsOf, type Point, type Polygon } from '../../geometry/shapes.ts';

export interface Triangulation {
  /** x, y for each corner, measured from the origin. */
  corners: number[];
  /** Three corners each, anticlockwise from above. */
  triangles: number[];
}

export function triangulate(polygon: Polygon, origin: Point): Triangulation {
  const corners: number[] = [];
  const starts = ringsOf(polygon).map((ring) => {
    const start = corners.length / 2;
    for (const [x, y] of ring) corners.push(x - origin[0], y - origin[1]);
    return start;
  });
  return { corners, triangles: earcut(corners, starts.slice(1)) };
}
