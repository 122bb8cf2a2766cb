import type { Ring } from '../../geometry/shapes.ts';
import { cumulative } from '../kit/figures.ts';
import { box, doorway, LIMIT_SECONDS, WALL, withDoorways } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

/** Metres, from west to east. Rooms 1 to 6 lie north of the corridor, and 7 to 12 south of it. */
const WIDTHS = [1.5, 1.5, 1.2, 1.5, 1.5, 1.5];
const DEPTH = 5;
const EXITS = ['main', 'secondary'];

const westOf = (column: number): number =>
  WIDTHS.slice(0, column).reduce((sum, width) => sum + width + WALL, 0);

const ROOMS = Array.from({ length: 12 }, (_, i) => ({
  number: i + 1,
  column: i % 6,
  count: i + 1 === 3 ? 1 : 2,
  exit: EXITS[i % 6 < 4 ? 0 : 1],
}));

function floorsOf({ number, column }: (typeof ROOMS)[number]): { room: Ring; door: Ring } {
  const y = (out: number): number => (number <= 6 ? 1 : -1) * (0.5 + out);
  const [middle, half] = [westOf(column) + WIDTHS[column] / 2, WIDTHS[column] / 2];
  const halfDoor = number === 3 ? half : 0.45;
  return {
    room: box(middle - half, y(WALL), middle + half, y(WALL + DEPTH)),
    door: box(middle - halfDoor, y(0), middle + halfDoor, y(WALL)),
  };
}

export const assignedExits: VerificationTest = {
  id: 'rimea-10',
  number: 'RiMEA 10',
  title: 'Assigned exits',
  quick: true,
  setup:
    'Twelve rooms, 5 m deep with 0.9 m doors, line a corridor 1 m wide. Room 3 holds one person and leads to the main exit of 1.2 m; the others hold two. Rooms 4 and 10 are nearer to the secondary exit, at the east end.',
  criterion: 'Rooms 1–4 and 7–10 use the main exit, and the others the secondary one.',
  build() {
    const east = westOf(6) - WALL;
    const floors = [
      box(0, -0.5, east, 0.5),
      ...ROOMS.map(floorsOf).flatMap(({ room, door }) => [room, door]),
    ];
    const main = doorway('main', [westOf(2) + 0.6, 0.5 + WALL + DEPTH], 'north', 1.2);
    const crowds = ROOMS.map((room) => ({
      id: `room-${room.number}`,
      count: room.count,
      area: floorsOf(room).room,
      exits: [room.exit],
    }));
    return {
      site: withDoorways(floors, [main, doorway('secondary', [east, 0], 'east')]),
      scenarios: [{ id: 'assigned', limitSeconds: LIMIT_SECONDS, crowds }],
    };
  },
  examine(run) {
    const { passages, tracks } = run({ tracks: true });
    const assigned = ROOMS.flatMap(({ count, exit }) => Array.from({ length: count }, () => exit));
    const [main, secondary] = EXITS.map((exit) => passages(`${exit}-door`));
    const obedient = assigned.filter((exit, i) =>
      passages(`${exit}-door`).some(({ person }) => person === i + 1),
    );
    return {
      checks: [
        {
          measured: `${obedient.length} of 23 use their own exit: ${main.length} pass the main one and ${secondary.length} the secondary.`,
          passed: obedient.length === 23,
        },
      ],
      plots: [
        {
          x: 'Time (s)',
          y: 'People out',
          series: [
            { label: 'Main exit', mark: 'joined', points: cumulative(main) },
            { label: 'Secondary exit', mark: 'joined', points: cumulative(secondary) },
          ],
        },
      ],
      paths: tracks,
    };
  },
};
