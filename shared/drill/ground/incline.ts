import { distance, length } from '../../geometry/measure.ts';
import type { Incline } from '../../navigation/terrain.ts';
import { USUAL_SPEED } from '../../project/distribution.ts';
import type { Slope } from '../../project/site.ts';

/** Rise over run, and m/s along the slope. The stair's are chosen to lie in the bands of RiMEA's test 13. */
const USUAL = {
  stair: { gradient: Math.sqrt(1 / 3), upSpeed: 0.8, downSpeed: 1 },
  ramp: { gradient: 0.06, upSpeed: 1.2, downSpeed: 1.34 },
};

export function inclineOf({ kind, up: [foot, top], rise, upSpeed, downSpeed }: Slope): Incline {
  const usual = USUAL[kind];
  const run = distance(foot, top);
  const levelSpeed = USUAL_SPEED.mean * length(1, rise === undefined ? usual.gradient : rise / run);
  return {
    up: [(top[0] - foot[0]) / run, (top[1] - foot[1]) / run],
    upPace: (upSpeed ?? usual.upSpeed) / levelSpeed,
    downPace: (downSpeed ?? usual.downSpeed) / levelSpeed,
  };
}
