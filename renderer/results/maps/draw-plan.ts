import type { Legend } from '../../../shared/analysis/maps/kinds.ts';
import { walkableGround } from '../../../shared/city/walkable.ts';
import { centreOf } from '../../../shared/geometry/measure.ts';
import { ringsOf, solid, type Bounds, type Point, type Polygon } from '../../../shared/geometry/shapes.ts';
import type { Site } from '../../../shared/project/site.ts';
import { opacityOf } from './opacity.ts';

export interface PlanRequest {
  site: Site;
  bounds: Bounds;
  width: number;
  height: number;
  colours: { ground: string; edge: string; exit: string };
}

/** A map from above, north up, on the site's walkable ground. `shapes` are measured from `origin`. */
export function drawPlan(
  { site, bounds, width, height, colours }: PlanRequest,
  origin: Point,
  shapes: Polygon[][],
  legend: Legend,
): ImageBitmap {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  const scale = 0.96 * Math.min(width / (bounds[2] - bounds[0]), height / (bounds[3] - bounds[1]));
  const [middleX, middleY] = centreOf(bounds);

  function pathOf(polygons: Polygon[], [east, north]: Point = [0, 0]): Path2D {
    const path = new Path2D();
    for (const ring of polygons.flatMap(ringsOf)) {
      [...ring, ring[0]].forEach(([x, y], i) =>
        path[i === 0 ? 'moveTo' : 'lineTo'](
          width / 2 + scale * (east + x - middleX),
          height / 2 - scale * (north + y - middleY),
        ),
      );
    }
    return path;
  }
  function fill(path: Path2D, colour: string, opacity: number): void {
    Object.assign(context, { fillStyle: colour, globalAlpha: opacity }).fill(path);
  }

  const ground = pathOf(walkableGround(site));
  fill(ground, colours.ground, 1);
  shapes.forEach((polygons, rank) =>
    fill(pathOf(polygons, origin), legend.classes[rank].colour, opacityOf(legend, rank)),
  );
  fill(pathOf(site.exits.map(({ area }) => solid(area))), colours.exit, 0.6);
  Object.assign(context, { strokeStyle: colours.edge, globalAlpha: 1 }).stroke(ground);
  return canvas.transferToImageBitmap();
}
