// A city's map has hundreds of thousands of patches to sort, join and draw.
import type { GroundMaps } from '../../../shared/analysis/analysis.ts';
import { differenceMap } from '../../../shared/analysis/maps/difference.ts';
import { groundMap, type MapName } from '../../../shared/analysis/maps/kinds.ts';
import { shapesByClass } from '../../../shared/analysis/maps/shapes.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { flatTriangles } from '../../viewport/scene/triangles.ts';
import { drawPlan, type PlanRequest } from './draw-plan.ts';

export interface MapRequest {
  name: MapName;
  maps: GroundMaps;
  /** Asks for the difference from these. */
  baseline?: GroundMaps;
  /** Asks for a picture in place of triangles. */
  plan?: PlanRequest;
}

export interface DrawnMap {
  origin: Point;
  /** Per class: x, y, 0 of each corner, from the origin. */
  triangles: Float32Array[];
  picture?: ImageBitmap;
}

function draw({ name, maps, baseline, plan }: MapRequest): DrawnMap {
  const map = baseline ? differenceMap(baseline, maps, name) : groundMap(maps, name);
  const [shapes, { origin }] = [shapesByClass(map), map.patches];
  if (plan) return { origin, triangles: [], picture: drawPlan(plan, origin, shapes, map.legend) };
  return { origin, triangles: shapes.map((polygons) => flatTriangles(polygons, [0, 0])) };
}

self.addEventListener('message', ({ data }: MessageEvent<MapRequest>) => self.postMessage(draw(data)));
