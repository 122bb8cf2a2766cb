import { TICKS_PER_SECOND } from '../../drill/drill.ts';
import { fixed, within } from '../kit/figures.ts';
import { box } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

export const corridor: VerificationTest = {
  id: 'rimea-1',
  number: 'RiMEA 1',
  title: 'Speed in a corridor',
  quick: true,
  setup: 'One person walks 40 m along a corridor 2 m wide, at 1.33 m/s.',
  criterion: 'It takes 26 to 34 s.',
  build: () => ({
    site: { boundary: box(-1, 0, 41, 2), exits: [{ id: 'end', area: box(40, 0, 41, 2) }] },
    scenarios: [{ id: 'walk', crowds: [{ id: 'walker', positions: [[0, 1]], speed: 1.33 }] }],
  }),
  examine(run) {
    const { result, tracks } = run({ tracks: true });
    const seconds = result.simulatedSeconds;
    return {
      checks: [{ measured: `40 m take ${fixed(seconds)} s.`, passed: within(seconds, 26, 34) }],
      plots: [
        {
          x: 'Time (s)',
          y: 'Distance (m)',
          series: [
            {
              label: 'Walker',
              mark: 'line',
              points: tracks[0].map(([x], tick) => [tick / TICKS_PER_SECOND, x]),
            },
          ],
          band: {
            label: '40 m in 26 to 34 s',
            rows: [
              [0, 0, 0],
              [26, (40 * 26) / 34, 40],
              [34, 40, 40],
            ],
          },
        },
      ],
    };
  },
};
