// Surveying a district's ground takes long enough to freeze the page.
import { surveyGround } from '../../shared/editing/survey.ts';
import type { Segment } from '../../shared/geometry/lines.ts';
import { boundsOf, centreOf, totalArea } from '../../shared/geometry/measure.ts';
import type { Bounds, Polygon } from '../../shared/geometry/shapes.ts';
import type { Site } from '../../shared/project/site.ts';
import { flatTriangles } from '../viewport/scene/triangles.ts';
import type { Shading } from '../viewport/types.ts';

export interface Survey {
  shading: Shading;
  /** Square metres. */
  walkableArea: number;
  pockets: Bounds[];
  gaps: Segment[];
}

function survey(site: Site): Survey {
  const { walkable, pockets, gaps } = surveyGround(site);
  const origin = centreOf(boundsOf(site.boundary));
  const trianglesOf = (polygons: Polygon[]): Float32Array => flatTriangles(polygons, origin);
  return {
    shading: { origin, walkable: trianglesOf(walkable), pockets: trianglesOf(pockets) },
    walkableArea: totalArea(walkable),
    pockets: pockets.map(({ outline }) => boundsOf(outline)),
    gaps,
  };
}

self.addEventListener('message', ({ data }: MessageEvent<Site>) => self.postMessage(survey(data)));
