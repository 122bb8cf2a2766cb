import type { AreaSample } from '../../drill/result.ts';
import type { Point } from '../../geometry/shapes.ts';
import { mean } from '../../maths/numbers.ts';
import { fixed, listed, meanSpeed, paired, repeated, within } from '../kit/figures.ts';
import { box, LIMIT_SECONDS, segment, walledIn } from '../kit/plans.ts';
import type { Plot } from '../../markup/plot.ts';
import type { Check, Runner, VerificationTest } from '../test.ts';

const SEEDS = 5;
const DENSITIES = [0.6, 1, 1.4];

/** Each way has its own room, whose south wall is at `y`. The band is in m/s in plan, per density. */
const WAYS = [
  { id: 'up', y: 11, low: [0.48, 0.46, 0.46], high: [1.02, 0.86, 0.76] },
  { id: 'down', y: 0, low: [0.66, 0.55, 0.48], high: [1.12, 0.89, 0.76] },
];

interface Reading {
  speeds: number[];
  overall: number;
  check: Check;
  plot: Plot;
}

const speedNear = (density: number, samples: AreaSample[], reach: number): number =>
  meanSpeed(samples.filter((sample) => Math.abs(sample.density - density) < reach));

function read(run: Runner, { id, low, high }: (typeof WAYS)[number]): Reading {
  const samples = repeated(run, { scenario: id }, SEEDS).flatMap((outputs) => outputs.samples(id));
  const speeds = DENSITIES.map((density) => speedNear(density, samples, 0.15));
  const seen = [...new Set(samples.map(({ density }) => Math.round(10 * density) / 10))];
  return {
    speeds,
    overall: meanSpeed(samples),
    check: {
      measured: `Going ${id}: ${listed(speeds, 2)} m/s.`,
      passed: speeds.every((speed, i) => within(speed, low[i], high[i])),
    },
    plot: {
      x: 'Density (persons/m²)',
      y: `Speed ${id}, in plan (m/s)`,
      series: [
        { label: 'Judged', mark: 'joined', points: paired(DENSITIES, speeds) },
        {
          label: 'Every density seen',
          mark: 'dots',
          points: seen.map((density): Point => [density, speedNear(density, samples, 0.05)]),
        },
      ],
      band: { label: 'RiMEA', rows: DENSITIES.map((density, i) => [density, low[i], high[i]]) },
    },
  };
}

export const stairDiagram: VerificationTest = {
  id: 'rimea-13',
  number: 'RiMEA 13',
  title: 'Fundamental diagram on a stair',
  quick: true,
  setup: `A hundred people leave a room of 10 × 10 m over a stair 2 m wide and 5 m long in plan, with 2 m of level ground at each end: once up, once down. Speeds in plan are averaged over ${SEEDS} seeds, for the moments at which the stair holds ${listed(DENSITIES)} ± 0.1 persons/m².`,
  criterion:
    'Speeds lie within 0.48–1.02, 0.46–0.86 and 0.46–0.76 m/s going up, and 0.66–1.12, 0.55–0.89 and 0.48–0.76 m/s going down. Down is faster than up.',
  departures: 'The band was read off a chart by a third party, and says nothing of higher densities.',
  build: () => ({
    site: {
      ...walledIn(WAYS.flatMap(({ y }) => [box(0, y, 10, y + 10), box(10, y + 4, 20, y + 6)])),
      slopes: WAYS.map(({ id, y }) => ({
        id,
        area: box(12, y + 4, 17, y + 6),
        up: id === 'up' ? segment(12, y + 5, 17, y + 5) : segment(17, y + 5, 12, y + 5),
      })),
      measuringAreas: WAYS.map(({ id, y }) => ({ id, area: box(12, y + 4, 17, y + 6) })),
      exits: WAYS.map(({ id, y }) => ({ id, area: box(19, y + 4, 20, y + 6) })),
    },
    scenarios: WAYS.map(({ id, y }) => ({
      id,
      limitSeconds: LIMIT_SECONDS,
      crowds: [{ id: 'people', count: 100, area: box(0, y, 10, y + 10) }],
    })),
  }),
  examine(run) {
    const [up, down] = WAYS.map((way) => read(run, way));
    return {
      checks: [
        up.check,
        down.check,
        {
          measured: `Over the whole drill: ${fixed(down.overall, 2)} m/s down and ${fixed(up.overall, 2)} m/s up.`,
          passed: down.overall > up.overall && mean(down.speeds) > mean(up.speeds),
        },
      ],
      plots: [up.plot, down.plot],
    };
  },
};
