import { TICKS_PER_SECOND } from '../../drill/drill.ts';
import type { Point, Ring } from '../../geometry/shapes.ts';
import { mean } from '../../maths/numbers.ts';
import { listed, paired, within } from '../kit/figures.ts';
import { box, point, type ScenarioInput } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

/** Persons/m, and the 10 % and 90 % lines in m/s. */
const BAND: [density: number, low: number, high: number][] = [
  [0.5, 0.71, 1.39],
  [0.9, 0.45, 1.1],
  [1.3, 0.19, 0.61],
  [1.7, 0.07, 0.38],
  [2.1, 0.03, 0.27],
  [2.9, 0.02, 0.2],
];

const DENSITIES = BAND.map(([density]) => density);
const LENGTH = 30;
const RADIUS = LENGTH / (2 * Math.PI);
const WIDTH = 0.5;
const [FROM, TO] = [30, 90];

const onRing = (turns: number, radius = RADIUS): Point =>
  point(radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns));

const circle = (radius: number): Ring => Array.from({ length: 72 }, (_, i) => onRing(i / 72, radius));

/** A crowd for each quarter, so that everybody's first waypoint lies ahead of them. */
function scenarioOf(density: number): ScenarioInput {
  const count = Math.round(density * LENGTH);
  const places = Array.from({ length: count }, (_, i) => i / count);
  return {
    id: `density-${density}`,
    name: `${density} persons/m`,
    crowds: [0, 1, 2, 3].map((quarter) => ({
      id: `quarter-${quarter + 1}`,
      positions: places.filter((turns) => Math.floor(4 * turns) === quarter).map((turns) => onRing(turns)),
      route: { waypoints: [1, 2, 3, 4].map((ahead) => ({ at: onRing((quarter + ahead) / 4) })), laps: 6 },
    })),
  };
}

/** m/s round the ring, so that swaying and walking backwards do not count. */
function speedOf(track: Point[]): number {
  const steady = track.slice(FROM * TICKS_PER_SECOND);
  const turns = steady.slice(1).map(([x, y], i) => {
    const [lastX, lastY] = steady[i];
    return Math.atan2(lastX * y - lastY * x, lastX * x + lastY * y);
  });
  return mean(turns) * RADIUS * TICKS_PER_SECOND;
}

export const singleFile: VerificationTest = {
  id: 'rimea-16',
  number: 'RiMEA 16',
  title: 'Single file',
  quick: true,
  setup: `People walk round a ring 30 m long and 0.5 m wide, at ${listed(DENSITIES)} persons/m. Their progress is averaged over 60 s, after 30 s.`,
  criterion: `Speeds lie between the experiments' 10 % and 90 % lines: ${BAND.map(([, low, high]) => `${low}–${high}`).join(', ')} m/s.`,
  build: () => ({
    site: {
      boundary: circle(RADIUS + WIDTH / 2),
      obstacles: [{ id: 'middle', outline: circle(RADIUS - WIDTH / 2) }],
      exits: [{ id: 'after-the-laps', area: box(RADIUS - WIDTH, -0.25, RADIUS + WIDTH / 2, 0.25) }],
    },
    scenarios: DENSITIES.map(scenarioOf),
  }),
  examine(run) {
    const speeds = DENSITIES.map((density) =>
      mean(run({ scenario: `density-${density}`, until: TO, tracks: true }).tracks.map(speedOf)),
    );
    return {
      checks: [
        {
          measured: `Speeds are ${listed(speeds, 2)} m/s.`,
          passed: BAND.every(([, low, high], i) => within(speeds[i], low, high)),
        },
      ],
      plots: [
        {
          x: 'Density (persons/m)',
          y: 'Speed (m/s)',
          series: [{ label: 'Simulated', mark: 'joined', points: paired(DENSITIES, speeds) }],
          band: { label: '10 to 90 % of the experiments', rows: BAND },
        },
      ],
    };
  },
};
