import { cumulative, fixed, rises } from '../kit/figures.ts';
import { acrossEastward, box, LIMIT_SECONDS, segment, walledIn } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

/** Each starts at x = 0, with its south wall at `y`. The lengths are those of the corner's two sides. */
const ROUTES = [
  { id: 'short', name: 'Straight, 44 m', y: 21 },
  { id: 'corner', name: 'Corner', y: 42 },
  { id: 'long', name: 'Straight, 75.4 m', y: 0 },
];

export const largeCorner: VerificationTest = {
  id: 'rimea-15',
  number: 'RiMEA 15',
  title: 'A crowd at a corner',
  quick: true,
  setup:
    'Five hundred people start on 6 m of a corridor 20 m wide. It runs straight for 44 m, straight for 75.4 m, or round a corner with legs of 34 and 30 m.',
  criterion: "The corner's time lies between the other two.",
  build: () => ({
    site: {
      ...walledIn([box(-6, 21, 45, 41), box(-6, 42, 34, 62), box(14, 62, 34, 93), box(-6, 0, 76.4, 20)]),
      exits: [
        { id: 'short', area: box(44, 21, 45, 41) },
        { id: 'corner', area: box(14, 92, 34, 93) },
        { id: 'long', area: box(75.4, 0, 76.4, 20) },
      ],
      countingLines: [
        { id: 'short-end', line: acrossEastward(43.9, 21, 41) },
        { id: 'corner-end', line: segment(34, 91.9, 14, 91.9) },
        { id: 'long-end', line: acrossEastward(75.3, 0, 20) },
      ],
    },
    scenarios: ROUTES.map(({ id, name, y }) => ({
      id,
      name,
      limitSeconds: LIMIT_SECONDS,
      crowds: [{ id: 'people', count: 500, area: box(-6, y, 0, y + 20) }],
    })),
  }),
  examine(run) {
    const runs = ROUTES.map(({ id }) => run({ scenario: id }));
    const [short, corner, long] = runs.map(({ result }) => result.simulatedSeconds);
    return {
      checks: [
        {
          measured: `The corner takes ${fixed(corner)} s, the straight routes ${fixed(short)} and ${fixed(long)} s.`,
          passed: rises([short, corner, long]),
        },
      ],
      plots: [
        {
          x: 'Time (s)',
          y: 'People at the end',
          series: ROUTES.map(({ id, name }, i) => ({
            label: name,
            mark: 'line',
            points: cumulative(runs[i].passages(`${id}-end`)),
          })),
        },
      ],
    };
  },
};
