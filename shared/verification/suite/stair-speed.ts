import { TICKS_PER_SECOND } from '../../drill/drill.ts';
import type { Point } from '../../geometry/shapes.ts';
import { fixed, lastSeconds, within } from '../kit/figures.ts';
import { acrossEastward, box, segment } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

/** 10 m along a slope of 30°. */
const LENGTH = 10;
const RISE = 5;
const RUN = 8.66;

/** m/s along the slope. Neither is the default, so the test shows that a setting is obeyed. */
const SPEEDS = { up: 0.6, down: 0.9 };

function stairSpeed(number: number, way: 'up' | 'down'): VerificationTest {
  const set = SPEEDS[way];
  const up = way === 'up' ? segment(0, 1, RUN, 1) : segment(RUN, 1, 0, 1);
  return {
    id: `rimea-${number}`,
    number: `RiMEA ${number}`,
    title: `Speed ${way} a stair`,
    quick: true,
    setup: `One person walks ${way} a stair 2 m wide and 10 m long, measured along its slope. The stair is set to ${SPEEDS.up} m/s up and ${SPEEDS.down} m/s down.`,
    criterion: 'The set speed is kept.',
    ownCriterion: 'Within 5 %.',
    departures: 'The slope of 30° and the speeds are our choice.',
    build: () => ({
      site: {
        boundary: box(-3, 0, RUN + 3, 2),
        slopes: [
          {
            id: 'stair',
            area: box(0, 0, RUN, 2),
            up,
            rise: RISE,
            upSpeed: SPEEDS.up,
            downSpeed: SPEEDS.down,
          },
        ],
        countingLines: [
          { id: 'first-step', line: acrossEastward(0, 0, 2) },
          { id: 'last-step', line: acrossEastward(RUN, 0, 2) },
        ],
        exits: [{ id: 'end', area: box(RUN + 2, 0, RUN + 3, 2) }],
      },
      scenarios: [{ id: way, crowds: [{ id: 'walker', positions: [[-2, 1]], speed: 1.34 }] }],
    }),
    examine(run) {
      const { passages, tracks } = run({ tracks: true });
      const entered = lastSeconds(passages('first-step'));
      const seconds = lastSeconds(passages('last-step')) - entered;
      const walked = tracks[0]
        .map(([x], tick): Point => [tick / TICKS_PER_SECOND - entered, (x * LENGTH) / RUN])
        .filter(([time, metres]) => time >= 0 && metres <= LENGTH);
      const due = LENGTH / set;
      return {
        checks: [
          {
            measured: `10 m take ${fixed(seconds, 2)} s: ${fixed(LENGTH / seconds, 3)} m/s for a set ${set} m/s.`,
            passed: within(LENGTH / seconds, 0.95 * set, 1.05 * set),
          },
        ],
        plots: [
          {
            x: 'Time on the stair (s)',
            y: 'Distance along the slope (m)',
            series: [{ label: 'Walker', mark: 'line', points: walked }],
            band: {
              label: `${set} m/s ± 5 %`,
              rows: [
                [0, 0, 0],
                [due, 0.95 * LENGTH, 1.05 * LENGTH],
              ],
            },
          },
        ],
      };
    },
  };
}

export const stairUp = stairSpeed(2, 'up');
export const stairDown = stairSpeed(3, 'down');
