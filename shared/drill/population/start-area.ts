import { AreaSampler } from '../../geometry/area-sampler.ts';
import { grow, intersect, subtract, union } from '../../geometry/regions.ts';
import { solid, type Polygon, type Ring } from '../../geometry/shapes.ts';
import { NOWHERE } from '../../navigation/mesh/mesh.ts';
import type { Ground } from '../ground/ground.ts';

/** Metres by which a start area stays clear of exits and gates, so that rounding puts nobody in one. */
const MARGIN = 0.005;

/** The ground on which nobody may start: exits, assembly areas, and the surroundings of these gates. */
export const keptClear = (ground: Ground, gates: Iterable<number>): Polygon[] =>
  grow(
    union([...ground.destinations.flat(), ...[...gates].flatMap((gate) => ground.gateSurroundings[gate])]),
    MARGIN,
  );

/** The part of a crowd's area on which people can start. `accepts` judges each connected piece. */
export function startArea(
  ground: Ground,
  area: Ring,
  clear: Polygon[],
  accepts: ((triangle: number) => boolean) | null,
): AreaSampler {
  const pieces = subtract(intersect(ground.room, [solid(area.map(ground.frame.local))]), clear);
  if (!accepts) return new AreaSampler(pieces);
  const accepted = (piece: Polygon): boolean => {
    const sampler = new AreaSampler([piece]);
    const triangle =
      sampler.area > 0 ? ground.locator.triangleAt(...sampler.pointAt(0.5, 1 / 3, 1 / 3)) : NOWHERE;
    return triangle !== NOWHERE && accepts(triangle);
  };
  return new AreaSampler(pieces.filter(accepted));
}
