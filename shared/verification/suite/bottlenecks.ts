import type { Passage } from '../../drill/result.ts';
import type { Point } from '../../geometry/shapes.ts';
import { mean } from '../../maths/numbers.ts';
import { cumulative, fixed, lastSeconds, listed, paired, repeated, rises } from '../kit/figures.ts';
import { QUEUE_DENSITY, QUEUE_RULE, queueDensity, queuePlot } from '../kit/queues.ts';
import type { Outputs, VerificationTest } from '../test.ts';
import { bottleneckPlan, GOAL_DISTANCES, PEOPLE } from './bottleneck-plan.ts';

const SEEDS = 5;
const WIDTHS = [0.8, 1, 1.2];

const secondsAt = (gate: string, runs: Outputs[]): number =>
  mean(runs.map(({ passages }) => lastSeconds(passages(gate))));

const flowAt = (gate: string, runs: Outputs[]): number =>
  mean(runs.map(({ result }) => result.gates[gate].flow ?? NaN));

/** How many are between 12c's two bottlenecks, after every passage of either. */
function middleRoom({ passages }: Outputs): Point[] {
  const [entered, left] = [passages('double-1'), passages('double-2')];
  const by = (seconds: number, all: Passage[]): number =>
    all.filter((each) => each.seconds <= seconds).length;
  return [...entered, ...left]
    .toSorted((a, b) => a.seconds - b.seconds)
    .map(({ seconds }) => [seconds, by(seconds, entered) - by(seconds, left)]);
}

export const bottlenecks: VerificationTest = {
  id: 'rimea-12',
  number: 'RiMEA 12',
  title: 'Bottlenecks',
  quick: false,
  setup: `${PEOPLE} people pass from one room of 10 × 10 m to another, through a bottleneck 1 m wide and 0.2 m long. (a) The goal lies ${listed(GOAL_DISTANCES)} m beyond it. (b) It is 5 m long. (c) A second one leads to a third room. (d) It is ${listed(WIDTHS)} m wide. Times are until the last person has passed the bottleneck; all figures are means of ${SEEDS} seeds.`,
  criterion:
    '(a) The time rises with the distance, then levels. (b) The longer bottleneck is slower. (c) Counts and flows are recorded; one source expects no jam at the second. (d) The flow rises with the width.',
  ownCriterion: `(a) Both of the two farthest goals take longer than the nearest, and differ by under 5 %. (c) There is a queue at the first and none at the second. ${QUEUE_RULE}`,
  departures: 'The farthest goal is the last half metre of the second room.',
  build: bottleneckPlan,
  examine(run) {
    const runs = (scenario: string): Outputs[] => repeated(run, { scenario }, SEEDS);
    const [usual, long, double, narrow, wide] = ['usual', 'long', 'double', 'narrow', 'wide'].map(runs);
    const nearer = GOAL_DISTANCES.slice(0, -1).map((metres) => runs(`goal-at-${metres}`));
    const byGoal = [...nearer, usual].map((outputs) => secondsAt('usual-1', outputs));
    const [far, farthest] = byGoal.slice(-2);
    const longSeconds = secondsAt('long-1', long);
    const byWidth = [flowAt('narrow-1', narrow), flowAt('usual-1', usual), flowAt('wide-1', wide)];
    const inSeries = [flowAt('double-1', double), flowAt('double-2', double)];
    const [first, second] = [1, 2].map((i) =>
      mean(double.map(({ samples }) => queueDensity(samples(`before-double-${i}`)))),
    );
    return {
      checks: [
        {
          measured: `(a) ${listed(byGoal, 1)} s.`,
          passed: Math.min(far, farthest) > byGoal[0] && Math.abs(farthest / far - 1) < 0.05,
        },
        {
          measured: `(b) ${fixed(farthest)} s when short and ${fixed(longSeconds)} s when long, at ${listed([byWidth[1], flowAt('long-1', long)], 2)} persons/s.`,
          passed: longSeconds > farthest,
        },
        {
          measured: `(c) Flows of ${listed(inSeries, 2)} persons/s, with up to ${listed([first, second], 2)} persons/m² in front.`,
          passed: first > QUEUE_DENSITY && second <= QUEUE_DENSITY,
        },
        { measured: `(d) ${listed(byWidth, 2)} persons/s.`, passed: rises(byWidth) },
      ],
      plots: [
        {
          x: '(a) Distance of the goal (m)',
          y: 'Time (s)',
          series: [
            { label: `Mean of ${SEEDS} seeds`, mark: 'joined', points: paired(GOAL_DISTANCES, byGoal) },
          ],
        },
        {
          x: '(b) Time (s), first seed',
          y: 'People through',
          series: [
            { label: '0.2 m long', mark: 'line', points: cumulative(usual[0].passages('usual-1')) },
            { label: '5 m long', mark: 'line', points: cumulative(long[0].passages('long-1')) },
          ],
        },
        {
          ...queuePlot({
            First: double[0].samples('before-double-1'),
            Second: double[0].samples('before-double-2'),
          }),
          x: '(c) Time (s), first seed',
        },
        {
          x: '(c) Time (s), first seed',
          y: 'People',
          series: [
            {
              label: 'First room',
              mark: 'line',
              points: cumulative(double[0].passages('double-1')).map(([seconds, gone]) => [
                seconds,
                PEOPLE - gone,
              ]),
            },
            { label: 'Second room', mark: 'line', points: middleRoom(double[0]) },
          ],
        },
        {
          x: '(d) Width (m)',
          y: 'Flow (persons/s)',
          series: [{ label: `Mean of ${SEEDS} seeds`, mark: 'joined', points: paired(WIDTHS, byWidth) }],
        },
      ],
    };
  },
};
