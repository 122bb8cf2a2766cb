import { length } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import type { Spot } from './mesh/locate.ts';
import type { Bearings, Guide } from './router.ts';
import { NO_TARGET, type Terrain } from './terrain.ts';
import { Tracer } from './tracer.ts';

/** Metres. */
const STRIDE = 0.25;
const MOST_STRIDES = 40_000;

/** Strides in a row that may get no nearer to the goal, as at a closed gate. */
const MOST_IN_VAIN = 12;

/** The way that someone alone would walk from a spot, by the routes as they are now. */
export function traceRoute(terrain: Terrain, guide: Guide, goal: number, from: Spot): Point[] {
  const tracer = new Tracer(terrain);
  const [x, y] = [Float64Array.of(from.x), Float64Array.of(from.y)];
  const [headingX, headingY, remaining] = [0, 0, 0].map(() => new Float32Array(1));
  const bearings: Bearings = { x, y, headingX, headingY, remaining };
  const route: Point[] = [[from.x, from.y]];
  let [least, inVain, { triangle }] = [Infinity, 0, from];
  while (route.length < MOST_STRIDES && inVain < MOST_IN_VAIN) {
    if (terrain.openings.targetAt[goal][terrain.mesh.patch[triangle]] !== NO_TARGET) break;
    guide.point(goal, triangle, bearings, 0);
    guide.refine(goal, triangle, bearings, 0, inVain === 0);
    if (length(headingX[0], headingY[0]) === 0) break;
    inVain = remaining[0] < least ? 0 : inVain + 1;
    least = Math.min(least, remaining[0]);
    tracer.startAt(x[0], y[0], triangle);
    tracer.go(STRIDE * headingX[0], STRIDE * headingY[0], 3, goal);
    [x[0], y[0], triangle] = [tracer.x, tracer.y, tracer.triangle];
    route.push([tracer.x, tracer.y]);
  }
  return route;
}
