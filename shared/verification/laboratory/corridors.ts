// Corridor runs of the Pedestrian Dynamics Data Archive, Forschungszentrum Jülich.
// Free speeds are those of each run's first walkers, who had nobody ahead.
import { rectangle } from '../../geometry/shapes.ts';
import {
  steadyFlow,
  steadyMean,
  wallWithOpening,
  within15Percent,
  type Experiment,
  type Figure,
} from './experiment.ts';

const freeSpeed = (mean: number): { mean: number; sd: number } => ({ mean, sd: 0.18 });

/** Density follows from the other two, so it is only reported. */
function figures(flow: number, speed: number, density: number, judged = true): Figure[] {
  const expect = (reference: number): Pick<Figure, 'reference' | 'range'> =>
    judged ? within15Percent(reference) : { reference, range: null };
  return [
    { name: 'flow', unit: '1/s', ...expect(flow), read: steadyFlow },
    { name: 'speed', unit: 'm/s', ...expect(speed), read: (drill) => steadyMean(drill, 'speed') },
    {
      name: 'density',
      unit: '1/m²',
      reference: density,
      range: null,
      read: (drill) => steadyMean(drill, 'density'),
    },
  ];
}

/** 1.8 m wide. Nothing sets its flow but the widths of its entrance and its exit. */
function narrowCorridor(
  id: string,
  entrance: number,
  exit: number,
  people: number,
  expected: Figure[],
): Experiment {
  const back = 8.2 + people / 3 / 6;
  return {
    id,
    site: {
      boundary: rectangle(-3, -8, 3, back),
      obstacles: [
        ...wallWithOpening('entrance', 8.2, 0.2, entrance),
        // The tracks spread to 3 m between the entrance and the corridor.
        ...wallWithOpening('passage', 8, 4, 3),
        ...wallWithOpening('sides', 4, 8, 1.8),
        ...wallWithOpening('exit', -4, 0.2, exit),
      ],
      exits: [{ id: 'exit', area: rectangle(-3, -8, 3, -7) }],
      countingLines: [
        {
          id: 'line',
          line: [
            [-0.9, 0],
            [0.9, 0],
          ],
        },
      ],
      measuringAreas: [{ id: 'box', area: rectangle(-0.9, -2, 0.9, 0) }],
    },
    scenario: {
      crowds: [{ id: 'people', count: people, area: rectangle(-3, 8.2, 3, back), speed: freeSpeed(1.55) }],
    },
    figures: expected,
  };
}

// The entrances of the next three are not on record, so people are fed in at the measured rate.
// Their flow shows only that no jam forms; their speed is the test.

const wideCorridor: Experiment = {
  id: 'corridor 5 m',
  site: {
    boundary: rectangle(-8, 0, 10, 5),
    exits: [{ id: 'west', area: rectangle(-8, 0, -7, 5) }],
    countingLines: [
      {
        id: 'line',
        line: [
          [0, 0],
          [0, 5],
        ],
      },
    ],
    measuringAreas: [{ id: 'box', area: rectangle(-1, 0, 1, 5) }],
  },
  scenario: {
    crowds: [
      {
        id: 'people',
        count: 148,
        area: rectangle(7, 0, 10, 5),
        arrival: { from: 0, to: 70 },
        speed: freeSpeed(1.45),
      },
    ],
  },
  figures: figures(2.12, 1.41, 0.31),
};

const twoWayCorridor: Experiment = {
  id: 'two-way corridor 4 m',
  site: {
    boundary: rectangle(-10, -4, 10, 4),
    obstacles: [
      { id: 'south', outline: rectangle(-5, -4, 5, -2) },
      { id: 'north', outline: rectangle(-5, 2, 5, 4) },
    ],
    exits: [
      { id: 'west', area: rectangle(-7, -4, -6, 4) },
      { id: 'east', area: rectangle(6, -4, 7, 4) },
    ],
    countingLines: [
      {
        id: 'line',
        line: [
          [0, -2],
          [0, 2],
        ],
      },
    ],
    measuringAreas: [{ id: 'box', area: rectangle(-1, -2, 1, 2) }],
  },
  scenario: {
    crowds: [
      { id: 'westward', count: 249, area: rectangle(7, -2, 10, 2), exits: ['west'] },
      { id: 'eastward', count: 231, area: rectangle(-10, -2, -7, 2), exits: ['east'] },
    ].map((crowd) => ({ ...crowd, arrival: { from: 0, to: 119 }, speed: freeSpeed(1.35) })),
  },
  figures: figures(4.03, 1.03, 0.98),
};

const corner: Experiment = {
  id: 'corner 3 m',
  site: {
    boundary: [
      [-3, 7],
      [0, 7],
      [0, 0],
      [12, 0],
      [12, -3],
      [-3, -3],
    ],
    exits: [{ id: 'north', area: rectangle(-3, 6, 0, 7) }],
    countingLines: [
      {
        id: 'line',
        line: [
          [1, -3],
          [1, 0],
        ],
      },
    ],
    measuringAreas: [{ id: 'box', area: rectangle(0, -3, 2, 0) }],
  },
  scenario: {
    crowds: [
      {
        id: 'people',
        count: 137,
        area: rectangle(8, -3, 12, 0),
        arrival: { from: 0, to: 42 },
        speed: freeSpeed(1.55),
      },
    ],
  },
  figures: figures(3.25, 1.03, 1.08),
};

export const CORRIDORS = [
  narrowCorridor('corridor, entrance 0.5 m', 0.5, 1.8, 61, figures(1.19, 1.35, 0.5)),
  narrowCorridor('corridor, entrance 1 m', 1, 1.8, 121, figures(2.37, 1.2, 1.11)),
  narrowCorridor('corridor, exit 1.2 m', 1.8, 1.2, 170, figures(2.4, 0.67, 2.05)),
  wideCorridor,
  twoWayCorridor,
  corner,
];

/** The walker was not fitted to this one. */
export const REPORTED_CORRIDORS = [
  narrowCorridor('corridor, exit 0.7 m', 1.8, 0.7, 148, figures(1.72, 0.36, 2.98, false)),
];
