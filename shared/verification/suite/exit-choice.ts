import { cumulative, fixed } from '../kit/figures.ts';
import { box, doorway, LIMIT_SECONDS, withDoorways } from '../kit/plans.ts';
import { QUEUE_DENSITY, QUEUE_RULE, queueDensity } from '../kit/queues.ts';
import type { VerificationTest } from '../test.ts';

export const exitChoice: VerificationTest = {
  id: 'rimea-11',
  number: 'RiMEA 11',
  title: 'Choice of exit',
  quick: false,
  setup:
    'A thousand people are packed into the west 9 m of a room of 30 × 20 m. Its north wall has two 1 m exits, 22 and 28 m from the west.',
  criterion: 'Most queue at the nearer exit; some take the other.',
  ownCriterion: QUEUE_RULE,
  build: () => ({
    site: {
      ...withDoorways(
        [box(0, 0, 30, 20)],
        [doorway('near', [22, 20], 'north'), doorway('far', [28, 20], 'north')],
      ),
      measuringAreas: [{ id: 'before-near', area: box(21, 18, 23, 20) }],
    },
    scenarios: [
      {
        id: 'choose',
        limitSeconds: LIMIT_SECONDS,
        crowds: [{ id: 'people', count: 1000, area: box(0, 0, 9, 20) }],
      },
    ],
  }),
  examine(run) {
    const { result, passages, samples } = run({});
    const [near, far] = [result.exits.near.count, result.exits.far.count];
    const density = queueDensity(samples('before-near'));
    return {
      checks: [
        { measured: `${near} take the nearer exit and ${far} the other.`, passed: near > far && far > 0 },
        {
          measured: `The queue at the nearer reaches ${fixed(density)} persons/m².`,
          passed: density > QUEUE_DENSITY,
        },
      ],
      plots: [
        {
          x: 'Time (s)',
          y: 'People out',
          series: [
            { label: 'Nearer exit', mark: 'line', points: cumulative(passages('near-door')) },
            { label: 'Farther exit', mark: 'line', points: cumulative(passages('far-door')) },
          ],
        },
      ],
    };
  },
};
