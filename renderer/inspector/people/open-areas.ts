import { groundToFill, walkableGround } from '../../../shared/city/walkable.ts';
import { totalArea } from '../../../shared/geometry/measure.ts';
import { intersect } from '../../../shared/geometry/regions.ts';
import { ringsOf, sidesOf, solid, type Polygon } from '../../../shared/geometry/shapes.ts';
import { pixelAt, WHITE } from '../../../shared/paint/raster.ts';
import { crossingsOf, firstBeyond, toPixels } from '../../../shared/paint/scan.ts';
import type { Canvas } from '../../../shared/paint/tools/stroke.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import type { Site } from '../../../shared/project/site.ts';

/** Where a crowd's density applies: in its area, or under a layer's paint. */
export interface Spread extends Pick<CrowdPlan, 'area' | 'reachableOnly'> {
  paint?: Canvas;
}

/** Square metres of white that the paint on this ground amounts to. */
function paintOn(ground: readonly Polygon[], paint: Canvas): number {
  const { raster, cell } = paint;
  const sides = ground
    .flatMap(ringsOf)
    .flatMap((ring) => sidesOf(ring.map((point) => toPixels(paint, point))));
  let sum = 0;
  crossingsOf(sides, raster.height).forEach((xs, row) => {
    for (let i = 0; i < xs.length; i += 2) {
      const end = Math.min(raster.width, firstBeyond(xs[i + 1]));
      for (let column = Math.max(0, firstBeyond(xs[i])); column < end; column++)
        sum += pixelAt(raster, column, row);
    }
  });
  return (sum / WHITE) * cell * cell;
}

/** Square metres of each spread that its density fills. */
export function openAreasOf(site: Site, spreads: Spread[]): number[] {
  const walkable = walkableGround(site);
  const waysOut = [...site.exits, ...site.assemblyAreas].map(({ area }) => solid(area));
  return spreads.map(({ area, paint, reachableOnly }) => {
    const ground = groundToFill(walkable, waysOut, reachableOnly);
    if (paint) return paintOn(ground, paint);
    return area ? totalArea(intersect(ground, [solid(area)])) : 0;
  });
}
