// Crowds that wait in front of an opening. All walk towards −y, and the opening begins at y = 0.
import { rectangle } from '../../geometry/shapes.ts';
import { steadyFlow, wallWithOpening, within15Percent, type Experiment, type Figure } from './experiment.ts';

interface Opening {
  width: number;
  /** Metres through it. */
  depth: number;
  people: number;
  /** The waiting area's width, and how far before the opening it starts. */
  hall: number;
  runUp: number;
  /** Persons/m² at the start. */
  density: number;
}

function opening(id: string, setUp: Opening, expected: Pick<Figure, 'reference' | 'range'>): Experiment {
  const { width, depth, people, hall, runUp, density } = setUp;
  const back = runUp + people / density / hall;
  const line = -Math.min(0.4, depth / 2);
  return {
    id,
    site: {
      boundary: rectangle(-hall / 2, -depth - 4, hall / 2, back),
      obstacles: wallWithOpening('wall', 0, depth, width),
      exits: [{ id: 'exit', area: rectangle(-hall / 2, -depth - 4, hall / 2, -depth - 3) }],
      countingLines: [
        {
          id: 'line',
          line: [
            [-width / 2, line],
            [width / 2, line],
          ],
        },
      ],
    },
    scenario: {
      crowds: [{ id: 'people', count: people, area: rectangle(-hall / 2, runUp, hall / 2, back) }],
    },
    figures: [{ name: 'flow', unit: '1/(m·s)', ...expected, read: (drill) => steadyFlow(drill) / width }],
  };
}

const room = (width: number, depth: number): Opening => ({
  width,
  depth,
  people: Math.round(50 + 50 * width),
  hall: 6 + 2 * width,
  runUp: 0,
  density: 3,
});

/** Seyfried et al. 2009. */
export const BOTTLENECKS = [
  [0.8, 1.61],
  [0.9, 1.86],
  [1, 1.9],
  [1.1, 1.93],
  [1.2, 1.97],
].map(([width, flow]) =>
  opening(
    `bottleneck ${width} m`,
    { width, depth: 2.8, people: 60, hall: 4, runUp: 3, density: 3.3 },
    within15Percent(flow),
  ),
);

/** As in Liao et al. 2014, through a wall 1 m thick. */
export const WIDE_OPENINGS = [2, 3, 4, 5].map((width) =>
  opening(`short opening ${width} m`, room(width, 1), { reference: null, range: [2, 2.6] }),
);

/** The walker was not fitted to these. */
export const REPORTED_OPENINGS: Experiment[] = [
  opening('gate 0.5 m', { ...room(0.5, 1.1), people: 75, hall: 5.6 }, { reference: 2.32, range: null }),
  opening(
    'children’s door 0.8 m',
    { ...room(0.8, 0.56), people: 46, hall: 4.8 },
    { reference: 3.7, range: null },
  ),
  opening(
    'gap 2 m in a thin fence',
    { ...room(2, 0.05), people: 400, hall: 20 },
    { reference: null, range: null },
  ),
];

const IMO_LIMIT = 1.33;

function designDoor(width: number, least: number, speed?: number): Experiment {
  const name = `design door ${width} m${speed ? `, all at ${speed} m/s` : ''}`;
  const door = opening(name, room(width, 0.2), { reference: null, range: [least, IMO_LIMIT] });
  const crowds = door.scenario.crowds?.map((crowd) => ({ ...crowd, speed }));
  return { ...door, scenario: { crowds, preset: 'design' } };
}

export const DESIGN_DOORS = [
  ...[0.9, 1, 1.2, 1.5, 2, 3].map((width) => designDoor(width, 0.9)),
  ...[0.42, 0.5, 0.7, 5].map((width) => designDoor(width, 0)),
  designDoor(1, 0, 2),
];
