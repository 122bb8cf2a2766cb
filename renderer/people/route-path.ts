import { distance } from '../../shared/geometry/measure.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import type { Sight } from '../viewport/camera/sight.ts';

/** Metres. A leg is drawn in pieces, so that only what lies behind the camera is lost. */
const PIECE = 1;

/** As an SVG path. */
export function routePath(route: readonly Point[], { project }: Pick<Sight, 'project'>): string {
  let path = '';
  let drawing = false;
  route.slice(1).forEach((to, leg) => {
    const from = route[leg];
    const pieces = project(from, 0) && project(to, 0) ? 1 : Math.ceil(distance(from, to) / PIECE) || 1;
    for (let piece = leg === 0 ? 0 : 1; piece <= pieces; piece++) {
      const share = piece / pieces;
      const pixel = project([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])], 0);
      if (pixel) path += `${drawing ? 'L' : 'M'}${pixel[0].toFixed(1)} ${pixel[1].toFixed(1)}`;
      drawing = pixel !== null;
    }
  });
  return path;
}
