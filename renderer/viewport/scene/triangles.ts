import { triangulate } from '../../../shared/city/massing/triangulate.ts';
import type { Point, Polygon } from '../../../shared/geometry/shapes.ts';

/** x, y, 0 of each corner, measured from the origin. */
export const flatTriangles = (polygons: readonly Polygon[], origin: Point): Float32Array =>
  new Float32Array(
    polygons.flatMap((polygon) => {
      const { corners, triangles } = triangulate(polygon, origin);
      return triangles.flatMap((corner) => [corners[2 * corner], corners[2 * corner + 1], 0]);
    }),
  );
