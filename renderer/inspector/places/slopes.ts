import { inclineOf } from '../../../shared/drill/ground/incline.ts';
import { boundsOf, centreOf } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { USUAL_SPEED } from '../../../shared/project/distribution.ts';
import type { Slope } from '../../../shared/project/site.ts';

interface SlopeFigures {
  /** Rise over run. */
  gradient: number;
  /** m/s along the slope, up and down, where the slope gives none. */
  usualSpeeds: [up: number, down: number];
  /** m/s in plan, for someone of the usual speed. */
  planSpeeds: [up: number, down: number];
}

function speedsInPlan(slope: Slope): [up: number, down: number] {
  const { upPace, downPace } = inclineOf(slope);
  return [upPace * USUAL_SPEED.mean, downPace * USUAL_SPEED.mean];
}

/** Asks the engine, so that the defaults that are shown are those that a drill uses. */
export function figuresOf(slope: Slope): SlopeFigures {
  const plain = { ...slope, upSpeed: undefined, downSpeed: undefined };
  const usualSpeeds = speedsInPlan({ ...plain, rise: 0 });
  const stretch = usualSpeeds[0] / speedsInPlan(plain)[0];
  return { gradient: Math.sqrt(Math.max(0, stretch ** 2 - 1)), usualSpeeds, planSpeeds: speedsInPlan(slope) };
}

/** The line from foot to top across the whole area, on a bearing in degrees clockwise from north. */
export function climbAcross(area: Point[], bearing: number): Slope['up'] {
  const [x, y] = centreOf(boundsOf(area));
  const [east, north] = [Math.sin((bearing * Math.PI) / 180), Math.cos((bearing * Math.PI) / 180)];
  const along = area.map(([cornerX, cornerY]) => (cornerX - x) * east + (cornerY - y) * north);
  const tidy = (metres: number): number => Number(metres.toFixed(6)) + 0;
  const at = (metres: number): Point => [tidy(x + metres * east), tidy(y + metres * north)];
  return [at(Math.min(...along)), at(Math.max(...along))];
}
