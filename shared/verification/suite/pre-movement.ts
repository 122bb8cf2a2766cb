import { TICKS_PER_SECOND } from '../../drill/drill.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { fixed, paired, uniformity } from '../kit/figures.ts';
import { box, point, smallRoom } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

const [EARLIEST, LATEST] = [10, 100];

/** Shuffled, so that those who go have to pass those who wait. */
const DELAYS = [40, 90, 10, 70, 30, 100, 20, 60, 80, 50];

const TOLERANCE = 0.1;

/** When the first unbroken walk of over half a metre began. Being jostled is no start. */
function startOf(track: Point[]): number {
  let rested = 0;
  for (let tick = 1; tick < track.length; tick++) {
    if (distance(track[tick - 1], track[tick]) < 1e-4) rested = tick;
    else if (distance(track[rested], track[tick]) > 0.5) return rested / TICKS_PER_SECOND;
  }
  return NaN;
}

export const preMovement: VerificationTest = {
  id: 'rimea-5',
  number: 'RiMEA 5',
  title: 'Delay before moving',
  quick: true,
  setup:
    'Ten people wait in a room of 8 × 5 m with a 1 m exit. Their delays are uniform from 10 to 100 s: once given one by one as 10, 20, … 100 s, and once drawn by the engine.',
  criterion: 'Each starts on time.',
  ownCriterion: `Given delays are kept to ${TOLERANCE} s. Drawn ones lie in the range, and pass a Kolmogorov–Smirnov test at the 5 % level.`,
  build: () => ({
    site: smallRoom(),
    scenarios: [
      {
        id: 'given',
        name: 'Given delays',
        crowds: DELAYS.map((delay, i) => ({
          id: `after-${delay}-s`,
          positions: [point(1 + 1.4 * (i % 5), i < 5 ? 1.5 : 3.5)],
          delay,
        })),
      },
      {
        id: 'drawn',
        name: 'Drawn delays',
        crowds: [{ id: 'people', count: 10, area: box(0, 0, 8, 5), delay: { min: EARLIEST, max: LATEST } }],
      },
    ],
  }),
  examine(run) {
    const [given, drawn] = ['given', 'drawn'].map((scenario) =>
      run({ scenario, tracks: true }).tracks.map(startOf),
    );
    const worst = Math.max(...DELAYS.map((delay, i) => Math.abs(given[i] - delay)));
    const [first, last] = [Math.min(...drawn), Math.max(...drawn)];
    const { gap, limit } = uniformity(drawn.map((start) => (start - EARLIEST) / (LATEST - EARLIEST)));
    return {
      checks: [
        { measured: `Given delays are kept to ${fixed(worst, 2)} s.`, passed: worst <= TOLERANCE },
        {
          measured: `Drawn starts run from ${fixed(first)} to ${fixed(last)} s, ${fixed(gap, 2)} from uniform (limit ${fixed(limit, 2)}).`,
          passed: first >= EARLIEST && last <= LATEST + TOLERANCE && gap <= limit,
        },
      ],
      plots: [
        {
          x: 'Given delay (s)',
          y: 'Start (s)',
          series: [
            { label: 'People', mark: 'dots', points: paired(DELAYS, given) },
            { label: 'On time', mark: 'reference', points: paired([0, LATEST], [0, LATEST]) },
          ],
        },
      ],
    };
  },
};
