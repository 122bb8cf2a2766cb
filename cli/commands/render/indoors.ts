// Walls have no inner faces, so a camera within them sees loose frames and chimneys.
import { footprintOf } from '../../../shared/city/footprint.ts';
import { volumesOf, waysThrough } from '../../../shared/city/model/layout/volumes.ts';
import type { Vantage } from '../../../shared/film/darkroom.ts';
import { polygonContains } from '../../../shared/geometry/measure.ts';
import type { Polygon } from '../../../shared/geometry/shapes.ts';
import { warning, type Problem } from '../../../shared/problems/problem.ts';
import type { Building } from '../../../shared/project/site.ts';

function holds(building: Building, [x, y, z]: Vantage['eye']): boolean {
  const covers = (polygon: Polygon): boolean => polygonContains(polygon, x, y);
  return (
    [...footprintOf(building), ...building.parts].some(covers) &&
    !waysThrough(building).some(covers) &&
    volumesOf(building).some(({ plan, bottom, top }) => z >= bottom && z < top && covers(plan))
  );
}

/** A warning for each camera that stands inside a building. */
export const camerasIndoors = (buildings: Building[], vantages: Vantage[]): Problem[] =>
  vantages.flatMap(({ eye }) => {
    const around = buildings.find((building) => holds(building, eye));
    if (!around) return [];
    return warning({
      code: 'render.indoors',
      subject: around.id,
      message: `The camera at ${eye.join(',')} is inside the building "${around.name ?? around.id}", which has no interior.`,
      remedy: 'Move it into the open or above the roof. A view that you save in the studio is easier to aim.',
      at: [eye[0], eye[1]],
    });
  });
