// RiMEA 12's variants, as rows of rooms in one site.
import type { Point, Ring } from '../../geometry/shapes.ts';
import { acrossEastward, box, LIMIT_SECONDS, WALL, walledIn, type ScenarioInput } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

/** Metres from the bottleneck to the goal, in 12a. */
export const GOAL_DISTANCES = [0, 1, 2, 5, 9.5];

export const PEOPLE = 150;

const ROOM = 10;

/** Metres: the depth of a goal, of which a person's centre can reach all but the last 0.2. */
const GOAL_DEPTH = 0.5;

interface Row {
  id: string;
  name: string;
  /** The south-west corner. */
  at: Point;
  width: number;
  length: number;
  bottlenecks: number;
}

const USUAL = { width: 1, length: WALL, bottlenecks: 1 };

const ROWS: Row[] = [
  { ...USUAL, id: 'usual', name: '12a, b and d: 1 m wide, 0.2 m long', at: [0, 22] },
  { ...USUAL, id: 'long', name: '12b: 5 m long', at: [0, 11], length: 5 },
  { ...USUAL, id: 'double', name: '12c: two bottlenecks', at: [0, 0], bottlenecks: 2 },
  { ...USUAL, id: 'narrow', name: '12d: 0.8 m wide', at: [32, 22], width: 0.8 },
  { ...USUAL, id: 'wide', name: '12d: 1.2 m wide', at: [32, 11], width: 1.2 },
];

function roomOf({ at: [x, y], length }: Row, room: number, from = 0, to = ROOM): Ring {
  const west = x + room * (ROOM + length);
  return box(west + from, y, west + to, y + ROOM);
}

/** Each is named after its row, as `double-2`. */
function bottlenecksOf(row: Row): { id: string; floor: Ring; line: Point[]; before: Ring }[] {
  const middle = row.at[1] + ROOM / 2;
  const [south, north] = [middle - row.width / 2, middle + row.width / 2];
  return Array.from({ length: row.bottlenecks }, (_, i) => {
    const west = row.at[0] + ROOM + i * (ROOM + row.length);
    return {
      id: `${row.id}-${i + 1}`,
      floor: box(west, south, west + row.length, north),
      line: acrossEastward(west + row.length - WALL / 2, south, north),
      before: box(west - 2, middle - 1, west, middle + 1),
    };
  });
}

const goalOf = (row: Row, id: string, metres: number): { id: string; area: Ring } => ({
  id,
  area: roomOf(row, row.bottlenecks, metres, metres + GOAL_DEPTH),
});

const scenarioOf = (row: Row, id: string, name: string): ScenarioInput => ({
  id,
  name,
  limitSeconds: LIMIT_SECONDS,
  crowds: [{ id: 'people', count: PEOPLE, area: roomOf(row, 0), exits: [id] }],
});

export const bottleneckPlan: VerificationTest['build'] = () => {
  const rooms = ROWS.flatMap((row) => Array.from({ length: row.bottlenecks + 1 }, (_, i) => roomOf(row, i)));
  const bottlenecks = ROWS.flatMap(bottlenecksOf);
  const [usual] = ROWS;
  const nearer = GOAL_DISTANCES.slice(0, -1);
  return {
    site: {
      ...walledIn([...rooms, ...bottlenecks.map(({ floor }) => floor)]),
      gates: bottlenecks.map(({ id, line }) => ({ id, line })),
      exits: [
        ...ROWS.map((row) => goalOf(row, row.id, ROOM - GOAL_DEPTH)),
        ...nearer.map((metres) => goalOf(usual, `goal-at-${metres}`, metres)),
      ],
      measuringAreas: bottlenecks
        .filter(({ id }) => id.startsWith('double'))
        .map(({ id, before }) => ({ id: `before-${id}`, area: before })),
    },
    scenarios: [
      ...ROWS.map((row) => scenarioOf(row, row.id, row.name)),
      ...nearer.map((metres) => scenarioOf(usual, `goal-at-${metres}`, `12a: goal at ${metres} m`)),
    ],
  };
};
