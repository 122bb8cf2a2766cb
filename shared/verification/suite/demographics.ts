import { TICKS_PER_SECOND } from '../../drill/drill.ts';
import { distance } from '../../geometry/measure.ts';
import type { Point } from '../../geometry/shapes.ts';
import { clamp, mean } from '../../maths/numbers.ts';
import { fixed, uniformity, within } from '../kit/figures.ts';
import { box, point } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

/** RiMEA 2.2.1's speeds, stated here again so that a change to the built-in profiles is noticed. */
const GROUPS = [
  { profile: 'under-30', first: 0, count: 7, min: 0.58, max: 1.61 },
  { profile: '30-to-50', first: 7, count: 18, min: 1.41, max: 1.54 },
  { profile: 'over-50', first: 25, count: 25, min: 0.68, max: 1.41 },
];

const PEOPLE = GROUPS.flatMap((group) => Array.from({ length: group.count }, () => group));

/** From the first second to the sixth. */
function speedOf(track: Point[]): number {
  const [from, to] = [1, 6].map((seconds) => track.at(seconds * TICKS_PER_SECOND));
  return from && to ? distance(from, to) / 5 : NaN;
}

const shareBelow = (speed: number): number =>
  mean(PEOPLE.map(({ min, max }) => clamp((speed - min) / (max - min))));

export const demographics: VerificationTest = {
  id: 'rimea-7',
  number: 'RiMEA 7',
  title: 'Speeds by age',
  quick: true,
  setup:
    'Fifty adults cross a hall, 2 m apart: 7 under 30 (0.58–1.61 m/s), 18 from 30 to 50 (1.41–1.54) and 25 over 50 (0.68–1.41). Each speed is measured from the path.',
  criterion: 'The simulated distribution matches the given one.',
  ownCriterion:
    "Everybody is within their group's range, and the places within the ranges pass a Kolmogorov–Smirnov test at the 5 % level.",
  departures:
    "The ranges are those of version 2.2.1, as our sources give only the means of version 4.1.1's curve. The groups' sizes follow its ages of 50 ± 20.",
  build: () => ({
    site: { boundary: box(0, 0, 100, 15), exits: [{ id: 'far-side', area: box(0, 14, 100, 15) }] },
    scenarios: [
      {
        id: 'cross',
        crowds: GROUPS.map(({ profile, first, count }) => ({
          id: profile,
          positions: Array.from({ length: count }, (_, i) => point(1 + 2 * (first + i), 1)),
          mix: [{ profile, share: 1 }],
        })),
      },
    ],
  }),
  examine(run) {
    const speeds = run({ tracks: true }).tracks.map(speedOf);
    const inRange = PEOPLE.filter(({ min, max }, i) => within(speeds[i], min - 0.001, max + 0.001)).length;
    const { gap, limit } = uniformity(PEOPLE.map(({ min, max }, i) => (speeds[i] - min) / (max - min)));
    const bends = GROUPS.flatMap(({ min, max }) => [min, max]).toSorted((a, b) => a - b);
    const given = mean(PEOPLE.map(({ min, max }) => (min + max) / 2));
    return {
      checks: [
        { measured: `${inRange} of 50 are in their group's range.`, passed: inRange === 50 },
        {
          measured: `The mean is ${fixed(mean(speeds), 2)} m/s for a given ${fixed(given, 2)}; the distributions differ by ${fixed(gap, 2)} (limit ${fixed(limit, 2)}).`,
          passed: gap <= limit,
        },
      ],
      plots: [
        {
          x: 'Speed (m/s)',
          y: 'Share who are no faster',
          series: [
            {
              label: 'Simulated',
              mark: 'dots',
              points: speeds.toSorted((a, b) => a - b).map((speed, i) => [speed, (i + 1) / 50]),
            },
            { label: 'Given', mark: 'reference', points: bends.map((speed) => [speed, shareBelow(speed)]) },
          ],
        },
      ],
    };
  },
};
