import type { Trajectories } from '../../analysis/trajectories.ts';
import { TICKS_PER_SECOND, type Drill } from '../../drill/drill.ts';
import type { Site } from '../../project/site.ts';
import { passagesOf } from '../passages.ts';
import { TICKS_PER_FRAME } from '../recording.ts';

/** Reading the frames steps the drill from its start to its end, so they can be read only once. */
export function liveTrajectories(drill: Drill, site: Site): Trajectories {
  return {
    framesPerSecond: TICKS_PER_SECOND / TICKS_PER_FRAME,
    origin: drill.snapshot().origin,
    passages: passagesOf(drill, site),
    *frames() {
      yield drill.snapshot();
      while (!drill.finished) {
        drill.step();
        if (drill.finished || drill.ticks % TICKS_PER_FRAME === 0) yield drill.snapshot();
      }
    },
  };
}
