import { boundsOf, centreOf, distance } from '../../../shared/geometry/measure.ts';
import type { Site } from '../../../shared/project/site.ts';
import type { Stage } from './lens.ts';

/** Metres that a roof, a tree or a lamp may add to the tallest building. */
const CROWN = 15;

/** Returns `last` if it still holds, and keeps its origin's identity if that does. */
export function stageOf({ boundary, buildings, obstacles, walls }: Site, last?: Stage): Stage {
  const middle = centreOf(boundsOf(boundary));
  const origin = last && distance(last.origin, middle) === 0 ? last.origin : middle;
  const radius = boundary.reduce((farthest, corner) => Math.max(farthest, distance(corner, origin)), 1);
  const volumes = [buildings, buildings.flatMap(({ parts }) => parts), obstacles, walls].flat();
  const height = CROWN + volumes.reduce((tallest, volume) => Math.max(tallest, volume.height), 0);
  return last?.origin === origin && last.radius === radius && last.height === height
    ? last
    : { origin, radius, height };
}
