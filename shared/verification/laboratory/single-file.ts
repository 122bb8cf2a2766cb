import type { Point } from '../../geometry/shapes.ts';
import { steadyFlow, within, type Experiment } from './experiment.ts';

/** Metres. Too narrow to overtake, which the people in the experiments were told not to do. */
const WIDTH = 0.5;

/** Two straights and two half circles. */
interface Oval {
  straight: number;
  radius: number;
}

const lengthOf = ({ straight, radius }: Oval): number => 2 * straight + 2 * Math.PI * radius;

/** `count` points, evenly spaced along the centre line and then moved `outwards`. */
function along(oval: Oval, count: number, outwards = 0): Point[] {
  const { straight, radius } = oval;
  const half = lengthOf(oval) / 2;
  return Array.from({ length: count }, (_, i) => {
    const metres = (2 * half * i) / count;
    const side = metres < half ? 1 : -1;
    const angle = Math.max(0, (metres % half) - straight) / radius;
    const x = (radius + outwards) * Math.cos(angle);
    const y = Math.min(metres % half, straight) - straight / 2 + (radius + outwards) * Math.sin(angle);
    return [Math.round(1000 * side * x) / 1000, Math.round(1000 * side * y) / 1000];
  });
}

function ring(name: string, oval: Oval, people: number, freeSpeed: number, speed: number): Experiment {
  const waypoints = along(oval, 4).map((at) => ({ at, radius: 0.5 }));
  const positions = along(oval, people);
  // Each quarter of the ring starts for the waypoint ahead of it.
  const crowds = waypoints.map((_, quarter) => ({
    id: `quarter-${quarter + 1}`,
    positions: positions.filter((_point, i) => Math.floor((4 * i) / people) === quarter),
    speed: freeSpeed,
    route: { waypoints: waypoints.map((_waypoint, i) => waypoints[(quarter + 1 + i) % 4]), laps: 1000 },
  }));
  const [inner, outer] = [-WIDTH / 2, WIDTH / 2].map((outwards) => along(oval, 72, outwards));
  return {
    id: `${name}, ${people} in single file`,
    site: {
      boundary: outer,
      obstacles: [{ id: 'island', outline: inner }],
      countingLines: [{ id: 'line', line: [inner[9], outer[9]] }],
    },
    scenario: { crowds: crowds.filter((crowd) => crowd.positions.length > 0), limitSeconds: 125 },
    figures: [
      {
        name: 'speed',
        unit: 'm/s',
        ...within(speed, 0.08),
        read: (drill) => (steadyFlow(drill) * lengthOf(oval)) / people,
      },
    ],
  };
}

/** Paetzke et al. 2023 on an oval of 14.97 m, and Seyfried et al. on one of 17.3 m. */
export const SINGLE_FILE = [
  ...[
    [4, 1.12],
    [16, 0.66],
    [24, 0.33],
  ].map(([people, speed]) => ring('15 m oval', { straight: 2.3, radius: 1.65 }, people, 1.12, speed)),
  ...[
    [1, 1.24],
    [15, 0.9],
    [20, 0.56],
  ].map(([people, speed]) =>
    ring('17.3 m ring', { straight: 0, radius: 17.3 / (2 * Math.PI) }, people, 1.24, speed),
  ),
];
