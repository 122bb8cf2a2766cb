// After Tecchia, Loscos and Chrysanthou, "Visualizing Crowds in Real-Time" (2002), section 3.
import { rectangle, type Point } from '../geometry/shapes.ts';
import { gridOver } from '../paint/grid.ts';
import type { Work } from '../project/files.ts';
import { FORMAT, type ProjectInput } from '../project/project.ts';
import type { SiteInput } from '../project/site.ts';
import { paintedWork, patch, stripe, type Painting } from './painting.ts';

const KIOSK_SCRIPT = `// One in three of those who pass the kiosk stops for a paper.

/** @type {Map<Person, number>} Each customer, and when they are done. */
const customers = new Map();

region.onEnter((person) => {
  if (customers.size >= 2 || Math.random() > 1 / 3) return;
  person.hold();
  customers.set(person, drill.now() + 4 + 4 * Math.random());
});

region.onTick(() => {
  for (const [person, done] of customers) {
    if (drill.now() < done) continue;
    customers.delete(person);
    person.serve();
    person.release();
    region.count('papers sold');
  }
  region.show(customers.size > 0 ? 'serving' : '');
});
`;

const [ORANGE, SKY, GREEN, PURPLE] = ['#e69f00', '#56b4e9', '#009e73', '#cc79a7'];

/** Metres. The street runs east: a pavement, the road, and the pavement with the stop. */
const LENGTH = 72;
const [SOUTH_FRONTS, SOUTH_KERB, NORTH_KERB, NORTH_FRONTS, DEPTH] = [7, 12, 19, 26, 36];
const [CROSSING_WEST, CROSSING_EAST] = [30, 34];

const eastwards = (from: number, to: number, y: number): Point[] => [
  [from, y],
  [to, y],
];

const STOREYS = [3, 4, 3, 3, 4, 3];

const houses = (): SiteInput['buildings'] =>
  STOREYS.map((levels, i) => ({
    id: `house-${i + 1}`,
    outline: rectangle(
      (i * LENGTH) / STOREYS.length,
      NORTH_FRONTS,
      ((i + 1) * LENGTH) / STOREYS.length,
      DEPTH,
    ),
    levels,
    height: 3.2 * levels,
    rules: 'builtin:old-town',
  }));

function street(): SiteInput {
  const pavement = (id: string, south: number, north: number): NonNullable<SiteInput['roads']>[number] => ({
    id,
    kind: 'pavement',
    line: eastwards(0, LENGTH, (south + north) / 2),
    width: north - south,
  });
  const middle = (CROSSING_WEST + CROSSING_EAST) / 2;
  return {
    boundary: rectangle(0, SOUTH_FRONTS, LENGTH, DEPTH),
    buildings: houses(),
    roads: [
      { ...pavement('road', SOUTH_KERB, NORTH_KERB), kind: 'road' },
      pavement('south-pavement', SOUTH_FRONTS, SOUTH_KERB),
      pavement('north-pavement', NORTH_KERB, NORTH_FRONTS),
      {
        id: 'zebra',
        kind: 'crossing',
        line: [
          [middle, SOUTH_KERB],
          [middle, NORTH_KERB],
        ],
        width: CROSSING_EAST - CROSSING_WEST,
      },
    ],
    exits: [
      { id: 'west', name: 'West end', area: rectangle(0, NORTH_KERB, 1, NORTH_FRONTS) },
      { id: 'east', name: 'East end', area: rectangle(LENGTH - 1, SOUTH_FRONTS, LENGTH, SOUTH_KERB) },
    ],
  };
}

function paintings(): Painting[] {
  const besideCrossing = [
    [0, CROSSING_WEST],
    [CROSSING_EAST, LENGTH],
  ];
  const bins: Point[] = [
    [12, 9.5],
    [22, 10.5],
    [16, 21],
    [38, 23.5],
    [47, 20.5],
    [50, 10],
  ];
  return [
    {
      id: 'carriageway',
      name: 'Carriageway',
      kind: 'discomfort',
      opacity: 0.15,
      marks: besideCrossing.map(([west, east]) => patch(rectangle(west, SOUTH_KERB, east, NORTH_KERB))),
    },
    {
      id: 'solids',
      name: 'Bins, kiosk and railings',
      kind: 'collision',
      marks: [
        ...bins.map((bin) => stripe([bin], 0.9)),
        patch(rectangle(41, 23.5, 44, NORTH_FRONTS)),
        ...besideCrossing.map(([west, east]) => stripe(eastwards(west, east, SOUTH_KERB), 0.4)),
        stripe(eastwards(0, CROSSING_WEST, NORTH_KERB), 0.4),
        stripe(eastwards(CROSSING_EAST, 50, NORTH_KERB), 0.4),
      ],
    },
    {
      id: 'habits',
      name: 'Habits',
      kind: 'behaviour',
      behaviours: [{ colour: PURPLE, name: 'Shop window', action: 'wait', seconds: { min: 3, max: 9 } }],
      marks: [patch(rectangle(18, 23, 25, NORTH_FRONTS), { colour: PURPLE })],
    },
    {
      id: 'regions',
      name: 'Stop, lights and kiosk',
      kind: 'callback',
      regions: [
        {
          id: 'bus-stop',
          name: 'Bus stop',
          colour: SKY,
          action: 'busStop',
          timetable: { first: 70, every: 75 },
          seats: 25,
          stopSeconds: 15,
        },
        { id: 'lights', name: 'Lights', colour: GREEN, action: 'crossing', red: 25, green: 15 },
        { id: 'kiosk', name: 'Kiosk', colour: ORANGE, action: 'script', script: 'scripts/kiosk.js' },
      ],
      marks: [
        patch(rectangle(53, NORTH_KERB + 0.3, 66, NORTH_KERB + 3), { colour: SKY }),
        patch(rectangle(CROSSING_WEST, SOUTH_KERB, CROSSING_EAST, NORTH_KERB), { colour: GREEN }),
        patch(rectangle(41, 21, 44, 23.5), { colour: ORANGE }),
      ],
    },
  ];
}

export function busStop(): Work {
  const site = street();
  const arrival = { from: 0, to: 180 };
  const [south, north] = [rectangle(1, 7.5, 4, 11.5), rectangle(2, 20, 5, 25.5)];
  const crowds = [
    { id: 'from-south', name: 'Passengers who cross', count: 40, area: south, arrival, exits: ['bus-stop'] },
    { id: 'from-north', name: 'Passengers', count: 40, area: north, arrival, exits: ['bus-stop'] },
    {
      id: 'passers-by',
      name: 'Passers-by',
      count: 30,
      area: rectangle(68, 22, 71, 25.5),
      arrival,
      exits: ['west'],
    },
  ];
  const project: ProjectInput = {
    format: FORMAT,
    name: 'Bus stop',
    site,
    scenarios: [{ id: 'base', name: 'Rush hour', crowds }],
  };
  return paintedWork(project, gridOver(site, 0.1), paintings(), { 'scripts/kiosk.js': KIOSK_SCRIPT });
}
