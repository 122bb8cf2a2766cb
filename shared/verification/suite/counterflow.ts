import { mean } from '../../maths/numbers.ts';
import { lastSeconds, listed, paired, repeated, rises } from '../kit/figures.ts';
import { acrossEastward, box, IMO_SPEED, LIMIT_SECONDS, walledIn } from '../kit/plans.ts';
import type { Outputs, VerificationTest } from '../test.ts';

const SEEDS = 5;
const ONCOMING = [0, 10, 50, 100];

const crossingSeconds = ({ passages }: Outputs): number =>
  lastSeconds(passages('east-room').filter(({ leftToRight }) => leftToRight));

export const counterflow: VerificationTest = {
  id: 'imo-8',
  number: 'IMO 8',
  title: 'Counterflow',
  quick: false,
  setup: `A corridor of 10 × 2 m joins two rooms of 10 × 10 m. A hundred people cross from the far side of one room, against ${listed(ONCOMING)} from the other. The time is until the last of the hundred enters the other room, as a mean of ${SEEDS} seeds.`,
  criterion: 'The time rises with the number who come the other way.',
  build: () => ({
    site: {
      ...walledIn([box(0, 0, 10, 10), box(10, 4, 20, 6), box(20, 0, 30, 10)]),
      countingLines: [{ id: 'east-room', line: acrossEastward(20, 4, 6) }],
      exits: [
        { id: 'west', area: box(0, 0, 0.5, 10) },
        { id: 'east', area: box(29.5, 0, 30, 10) },
      ],
    },
    scenarios: ONCOMING.map((count) => ({
      id: `against-${count}`,
      name: `Against ${count}`,
      limitSeconds: LIMIT_SECONDS,
      crowds: [
        { id: 'eastbound', count: 100, area: box(0.5, 0, 4, 10), speed: IMO_SPEED, exits: ['east'] },
        { id: 'westbound', count, area: box(26, 0, 29.5, 10), speed: IMO_SPEED, exits: ['west'] },
      ],
    })),
  }),
  examine(run) {
    const seconds = ONCOMING.map((count) =>
      repeated(run, { scenario: `against-${count}` }, SEEDS).map(crossingSeconds),
    );
    const means = seconds.map(mean);
    return {
      checks: [{ measured: `Crossing takes ${listed(means, 1)} s.`, passed: rises(means) }],
      plots: [
        {
          x: 'People coming the other way',
          y: 'Time (s)',
          series: [
            { label: 'Mean', mark: 'joined', points: paired(ONCOMING, means) },
            {
              label: 'Each seed',
              mark: 'dots',
              points: seconds.flatMap((each, i) =>
                paired(
                  each.map(() => ONCOMING[i]),
                  each,
                ),
              ),
            },
          ],
        },
      ],
    };
  },
};
