// Casburn's four scenes, for the mobility walker. Where she gives no size, it is ours.
import type { Point } from '../geometry/shapes.ts';
import { unitAt } from '../maths/angles.ts';
import { counted } from '../problems/counted.ts';
import { completeProject, FORMAT, type Project } from '../project/project.ts';
import type { SiteInput } from '../project/site.ts';
import {
  acrossEastward,
  box,
  doorway,
  point,
  WALL,
  walledIn,
  withDoorways,
  type ScenarioInput,
} from '../verification/kit/plans.ts';

const projectOf = (name: string, site: SiteInput, scenarios: ScenarioInput[]): Project =>
  completeProject({
    format: FORMAT,
    name,
    site,
    scenarios: scenarios.map((one) => ({ ...one, walker: 'mobility' })),
  });

function twoRooms(): Project {
  const floors = [box(0, 0, 20, 10), box(20, 4.5, 20 + WALL, 5.5), box(20 + WALL, 0, 30, 10)];
  const site = withDoorways(floors, [doorway('out', [30, 5], 'east')]);
  const gates = [{ id: 'inner-door', line: acrossEastward(20 + WALL / 2, 4.5, 5.5) }, ...(site.gates ?? [])];
  const crowds = [{ id: 'people', count: 50, area: box(0, 0, 20, 10) }];
  return projectOf('Doorway', { ...site, gates }, [{ id: 'base', crowds }]);
}

function narrowCorridor(): Project {
  const site = {
    ...walledIn([box(0, 0, 8, 7), box(8, 3, 38, 4), box(38, 2, 41, 5)]),
    exits: [{ id: 'out', area: box(40, 2, 41, 5) }],
    countingLines: [{ id: 'middle', line: acrossEastward(23, 3, 4) }],
  };
  return projectOf('Narrow corridor', site, [
    { id: 'base', crowds: [{ id: 'people', count: 50, area: box(0, 0, 8, 7) }] },
  ]);
}

/** 20 rows of three blocks of 12 seats, and four offices off a passage to the lobby. */
function auditorium(): Project {
  const blocks = [1.6, 10.4, 19.2];
  const rows = Array.from({ length: 20 }, (_, row) => 5 + row);
  const seats = rows.flatMap((y) =>
    blocks.flatMap((x) => Array.from({ length: 12 }, (_, seat) => point(x + 0.3 + 0.6 * seat, y + 0.5))),
  );
  const backs = rows.flatMap((y, row) =>
    blocks.map((x, block) => ({
      id: `row-${row + 1}-${'abc'[block]}`,
      line: [point(x, y + 1), point(x + 7.2, y + 1)],
      thickness: 0.2,
    })),
  );
  const offices = [0, 1, 2, 3].map((i) => 2 + 6.4 * i);
  const floors = [
    box(0, 0, 28, 27.5),
    box(0, 27.5 + WALL, 36, 32),
    ...[8.8, 17.6].map((x) => box(x, 27.5, x + 1.6, 27.5 + WALL)),
    box(28 + WALL, 2, 30, 28),
    ...offices.flatMap((y) => [box(30 + WALL, y, 36, y + 6.2), box(30, y + 0.5, 30 + WALL, y + 1.4)]),
  ];
  const doors = [
    doorway('stage-west', [4, 0], 'south', 1.6),
    doorway('stage-east', [24, 0], 'south', 1.6),
    doorway('lobby-west', [9.6, 32], 'north', 1.8),
    doorway('lobby-east', [22, 32], 'north', 1.8),
  ];
  const crowds = [
    { id: 'audience', positions: seats.filter((_, seat) => seat % 51 !== 25) },
    ...offices.map((y, i) => ({ id: `office-${i + 1}`, count: 10, area: box(31, y, 36, y + 6.2) })),
  ];
  return projectOf('Auditorium', { ...withDoorways(floors, doors), walls: backs }, [{ id: 'base', crowds }]);
}

export const RING_LENGTH = 17.3;

/** Metres along its middle, of each straight, and across. */
const RING = { length: RING_LENGTH, straight: 4, width: 0.8 };

/** So far clockwise round the ring from the start of its north straight, and so many metres outwards. */
function onRing(share: number, outwards = 0): Point {
  const half = RING.length / 2;
  const radius = (half - RING.straight) / Math.PI;
  const metres = (share * RING.length) % half;
  const side = (share % 1) * RING.length < half ? 1 : -1;
  const [cos, sin] = unitAt((180 * Math.max(0, metres - RING.straight)) / (half - RING.straight));
  const x = Math.min(metres, RING.straight) - RING.straight / 2 + (radius + outwards) * sin;
  return point(side * x, side * (radius + outwards) * cos);
}

function roundTheRing(people: number): ScenarioInput {
  const quarters = [0, 1, 2, 3];
  const shares = Array.from({ length: people }, (_, i) => i / people);
  const crowds = quarters.map((quarter) => ({
    id: `quarter-${quarter + 1}`,
    positions: shares.filter((share) => Math.floor(4 * share) === quarter).map((share) => onRing(share)),
    speed: 1.24,
    route: {
      waypoints: quarters.map((i) => ({ at: onRing(((quarter + 1 + i) % 4) / 4), radius: 0.6 })),
      laps: 10,
    },
  }));
  const name = counted(people, 'person', 'people');
  return { id: `people-${people}`, name, crowds: crowds.filter(({ positions }) => positions.length > 0) };
}

export function ring(): Project {
  const [inner, outer] = [-1, 1].map((side) =>
    Array.from({ length: 72 }, (_, i) => onRing(i / 72, (side * RING.width) / 2)),
  );
  const [south, north] = [inner[0][1], outer[0][1]];
  const site = {
    boundary: outer,
    obstacles: [{ id: 'island', outline: inner }],
    countingLines: [{ id: 'line', line: acrossEastward(0, south, north) }],
    measuringAreas: [{ id: 'box', area: box(-1, south, 1, north) }],
  };
  return projectOf('Ring', site, [15, 1, 20].map(roundTheRing));
}

export const CASBURN_TEMPLATES = [
  {
    id: 'doorway',
    title: 'Doorway',
    description: '50 people leave a 20 × 10 m room through two doors of 1 m.',
    project: twoRooms,
  },
  {
    id: 'narrow-corridor',
    title: 'Narrow corridor',
    description: '50 people file along 30 m of a corridor 1 m wide.',
    project: narrowCorridor,
  },
  {
    id: 'auditorium',
    title: 'Auditorium',
    description: '746 people leave a hall that is 98 % full, and the offices beside it.',
    project: auditorium,
  },
  {
    id: 'ring',
    title: 'Ring',
    description: '1, 15 or 20 people walk ten laps of a 17.3 m ring in single file.',
    project: ring,
  },
];
