import { cumulative, fixed, lastSeconds, paired, repeated } from '../kit/figures.ts';
import { box, IMO_SPEED, LIMIT_SECONDS, smallRoom } from '../kit/plans.ts';
import type { Outputs, VerificationTest } from '../test.ts';

const SEEDS = 5;

/** Persons a second. */
const MOST = 1.33;
const LEAST = 0.9;

/** From the first person to the last, and between 20 % and 80 % of them. */
function flowsOf({ passages, result }: Outputs): number[] {
  const passed = passages('out-door');
  const overall = (passed.length - 1) / (lastSeconds(passed) - (passed.at(0)?.seconds ?? NaN));
  return [overall, result.gates['out-door'].flow ?? NaN];
}

export const doorFlow: VerificationTest = {
  id: 'imo-4',
  number: 'IMO 4',
  title: 'Flow through a door',
  quick: true,
  setup: `A hundred people leave a room of 8 × 5 m by a 1 m door, with ${SEEDS} seeds. The preset is design, which exists to keep to this limit; measured follows the laboratory, whose flows exceed it.`,
  criterion: `The flow is at most ${MOST} persons/s.`,
  ownCriterion: `That holds for every seed, both overall and between 20 % and 80 % of the people, and the flow is at least ${LEAST} persons/s.`,
  build: () => ({
    site: smallRoom(),
    scenarios: [
      {
        id: 'leave',
        preset: 'design',
        limitSeconds: LIMIT_SECONDS,
        crowds: [{ id: 'people', count: 100, area: box(0, 0, 8, 5), speed: IMO_SPEED }],
      },
    ],
  }),
  examine(run) {
    const runs = repeated(run, {}, SEEDS);
    const flows = runs.flatMap(flowsOf);
    const [least, most] = [Math.min(...flows), Math.max(...flows)];
    const measured = run({ preset: 'measured' });
    const start = runs[0].passages('out-door').at(0)?.seconds ?? 0;
    return {
      checks: [
        {
          measured: `With design, ${fixed(least, 2)} to ${fixed(most, 2)} persons/s.`,
          passed: least >= LEAST && most <= MOST,
        },
        { measured: `With measured, ${fixed(flowsOf(measured)[1], 2)} persons/s.` },
      ],
      plots: [
        {
          x: 'Time (s)',
          y: 'People out',
          series: [
            { label: 'design', mark: 'line', points: cumulative(runs[0].passages('out-door')) },
            { label: 'measured', mark: 'line', points: cumulative(measured.passages('out-door')) },
            {
              label: `${MOST} persons/s`,
              mark: 'reference',
              points: paired([start, start + 99 / MOST], [1, 100]),
            },
          ],
        },
      ],
    };
  },
};
