import { ringsOf, sidesOf, type Point, type Polygon } from '../../geometry/shapes.ts';
import type { Raster } from '../raster.ts';
import { crossingsOf, firstBeyond, toPixels } from '../scan.ts';
import { Stroke, type Canvas, type Ink, type Nib } from './stroke.ts';

/** Paints along a line of one point or more. */
export function paintLine(canvas: Canvas, points: readonly Point[], ink: Ink, nib: Nib): Raster {
  const stroke = new Stroke(canvas, ink);
  points.forEach((point, i) => stroke.line(points[Math.max(0, i - 1)], point, nib));
  return stroke.raster();
}

/** Paints the pixels whose centres lie in the polygon, and fades out over `feather` metres around it. */
export function paintPolygon(canvas: Canvas, polygon: Polygon, ink: Ink, feather = 0): Raster {
  const stroke = new Stroke(canvas, ink);
  const rings = ringsOf(polygon);
  const sides = rings.flatMap((ring) => sidesOf(ring.map((point) => toPixels(canvas, point))));
  crossingsOf(sides, canvas.raster.height).forEach((xs, row) => {
    for (let i = 0; i < xs.length; i += 2)
      stroke.coverage.span(row, firstBeyond(xs[i]), firstBeyond(xs[i + 1]));
  });
  if (feather > 0) {
    for (const [from, to] of rings.flatMap(sidesOf))
      stroke.line(from, to, { size: 2 * feather, softness: 1 });
  }
  return stroke.raster();
}
