import type { Point } from '../../geometry/shapes.ts';
import { mean } from '../../maths/numbers.ts';
import { falls, fixed, listed, meanSpeed, within } from '../kit/figures.ts';
import { acrossEastward, box, LIMIT_SECONDS } from '../kit/plans.ts';
import type { Outputs, VerificationTest } from '../test.ts';

const DENSITIES = [0.5, 1, 2, 3, 4, 5, 6];
const WIDTH = 10;
const [FROM, TO] = [10, 70];

/** Metres of crowd behind the measuring area: more than its fastest cover in 70 s. */
const behind = (density: number): number => (density <= 1 ? 150 : density <= 2 ? 90 : 55);

/** Metres ahead of it: more than the thinning at the exit travels back in 70 s. */
const AHEAD = 100;

const weidmann = (density: number): number =>
  Math.max(0, 1.34 * (1 - Math.exp(-1.913 * (1 / density - 1 / 5.4))));

interface Reading {
  density: number;
  speed: number;
  /** Persons/(m·s), counted across the whole corridor. */
  flow: number;
  /** Persons/m² on the 20 m round the measuring area, over the last 20 s. */
  surroundings: number;
}

function read({ samples, passages }: Outputs): Reading {
  const steady = samples('centre').filter(({ seconds }) => seconds > FROM);
  const passed = passages('middle').filter(({ seconds }) => seconds > FROM);
  const net = passed.reduce((sum, { leftToRight }) => sum + (leftToRight ? 1 : -1), 0);
  return {
    density: mean(steady.map(({ density }) => density)),
    speed: meanSpeed(steady),
    flow: net / (WIDTH * (TO - FROM)),
    surroundings: mean(
      samples('surroundings').flatMap(({ seconds, density }) => (seconds > TO - 20 ? density : [])),
    ),
  };
}

export const fundamentalDiagram: VerificationTest = {
  id: 'rimea-4',
  number: 'RiMEA 4',
  title: 'Fundamental diagram',
  quick: false,
  setup: `A corridor 10 m wide is filled with ${listed(DENSITIES)} persons/m². Speed and density are measured on 2 × 2 m in its middle for 60 s, after 10 s; flow is counted across the whole width.`,
  criterion: 'Speed and flow are reported against density. There is no threshold.',
  ownCriterion:
    "Speed falls with every step in density, from within 15 % of Weidmann's at 0.5 persons/m². Flow never reverses, and has its peak below 6 persons/m², between 15 % under Weidmann's 1.22 and the 2.6 persons/(m·s) of laboratory openings.",
  departures:
    'The crowd is 155 to 250 m long, not 1,000 m: long enough that neither end reaches the measuring area in 70 s. To show it, the 20 m round that area must be within 20 % of the set density over the last 20 s.',
  build: () => ({
    site: {
      boundary: box(-behind(0), 0, AHEAD + 1, WIDTH),
      exits: [{ id: 'end', area: box(AHEAD, 0, AHEAD + 1, WIDTH) }],
      countingLines: [{ id: 'middle', line: acrossEastward(0, 0, WIDTH) }],
      measuringAreas: [
        { id: 'centre', area: box(-1, 4, 1, 6) },
        { id: 'surroundings', area: box(-10, 0, 10, WIDTH) },
      ],
    },
    scenarios: DENSITIES.map((density) => ({
      id: `density-${density}`,
      name: `${density} persons/m²`,
      limitSeconds: LIMIT_SECONDS,
      crowds: [{ id: 'crowd', density, area: box(-behind(density), 0, AHEAD, WIDTH) }],
    })),
  }),
  examine(run) {
    const readings = DENSITIES.map((density) => read(run({ scenario: `density-${density}`, until: TO })));
    const speeds = readings.map(({ speed }) => speed);
    const flows = readings.map(({ flow }) => flow);
    const peak = Math.max(...flows);
    const drift = Math.max(
      ...readings.map(({ surroundings }, i) => Math.abs(surroundings / DENSITIES[i] - 1)),
    );
    const curve = Array.from({ length: 54 }, (_, i): Point => [(i + 1) / 10, weidmann((i + 1) / 10)]);
    const x = 'Density (persons/m²)';
    return {
      checks: [
        {
          measured: `Speeds are ${listed(speeds, 2)} m/s.`,
          passed: falls(speeds) && within(speeds[0] / weidmann(DENSITIES[0]), 0.85, 1.15),
        },
        {
          measured: `Flows are ${listed(flows, 2)} persons/(m·s).`,
          passed: within(peak, 0.85 * 1.22, 2.6) && flows[flows.length - 1] < peak && Math.min(...flows) >= 0,
        },
        {
          measured: `The surroundings end within ${fixed(100 * drift, 0)} % of the set density.`,
          passed: drift <= 0.2,
        },
      ],
      plots: [
        {
          x,
          y: 'Speed (m/s)',
          series: [
            {
              label: 'Measuring area',
              mark: 'joined',
              points: readings.map(({ density, speed }) => [density, speed]),
            },
            { label: 'Weidmann', mark: 'reference', points: curve },
          ],
        },
        {
          x,
          y: 'Flow (persons/(m·s))',
          series: [
            {
              label: 'Counted, at the set density',
              mark: 'joined',
              points: flows.map((flow, i) => [DENSITIES[i], flow]),
            },
            {
              label: 'Density × speed',
              mark: 'dots',
              points: readings.map(({ density, speed }) => [density, density * speed]),
            },
            {
              label: 'Weidmann',
              mark: 'reference',
              points: curve.map(([density, speed]) => [density, density * speed]),
            },
          ],
        },
      ],
    };
  },
};
