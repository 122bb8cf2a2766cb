import type { Ring } from '../../geometry/shapes.ts';
import { falls, listed, paired } from '../kit/figures.ts';
import { box, doorway, LIMIT_SECONDS, segment, WALL, withDoorways } from '../kit/plans.ts';
import type { VerificationTest } from '../test.ts';

const SPEEDS = [0.5, 0.75, 1, 1.25];

/** Half-widths of a uniform distribution round 1 m/s. */
const SPREADS = [0.25, 0.5];

/** Rooms on each side of a storey's corridor, from the ground up. */
const ROOMS_A_SIDE = [18, 19, 19];

/** Metres between the storeys' corridors in the flat layout. */
const PITCH = 9;

const PLAN_LENGTH_OF_A_FLIGHT = 5.2;

function roomsOn(storey: number): { id: string; room: Ring; door: Ring }[] {
  return Array.from({ length: 2 * ROOMS_A_SIDE[storey] }, (_, i) => {
    const west = 1 + Math.floor(i / 2) * (2 + WALL);
    const y = (out: number): number => storey * PITCH + (i % 2 ? 1 : -1) * (1 + out);
    return {
      id: `room-${storey}.${i + 1}`,
      room: box(west, y(WALL), west + 2, y(WALL + 3)),
      door: box(west + 0.5, y(0), west + 1.5, y(WALL)),
    };
  });
}

export const parameterStudy: VerificationTest = {
  id: 'rimea-8',
  number: 'RiMEA 8',
  title: 'Parameter study',
  quick: false,
  setup: `Three storeys hold 144, 152 and 152 people, four to each room of 2 × 3 m with a 1 m door. There is one exit. Everybody walks at ${listed(SPEEDS)} m/s in turn; then speeds are spread by ± ${listed(SPREADS)} m/s round 1 m/s.`,
  criterion: 'The total time is plotted for each parameter.',
  ownCriterion: 'The time falls with every step in speed.',
  departures:
    'The sources do not give the stairs. The storeys lie side by side, joined by flights 2 m wide that rise 3 m; corridors and exit are 2 m wide.',
  build() {
    const rooms = ROOMS_A_SIDE.flatMap((_, storey) => roomsOn(storey));
    const corridors = ROOMS_A_SIDE.map((count, storey) =>
      box(0, storey * PITCH - 1, 1 + count * (2 + WALL) - WALL, storey * PITCH + 1),
    );
    const floors = [
      box(-2, -3, 0, 2 * PITCH + 1),
      ...corridors,
      ...rooms.flatMap(({ room, door }) => [room, door]),
    ];
    const slopes = [0, 1].map((storey) => {
      const foot = storey * PITCH + 2;
      const top = foot + PLAN_LENGTH_OF_A_FLIGHT;
      return {
        id: `flight-${storey + 1}`,
        area: box(-2, foot, 0, top),
        up: segment(-1, foot, -1, top),
        rise: 3,
      };
    });
    const variants = [
      ...SPEEDS.map((speed) => ({ id: `speed-${speed}`, name: `${speed} m/s`, speed })),
      ...SPREADS.map((spread) => ({
        id: `spread-${spread}`,
        name: `1 ± ${spread} m/s`,
        speed: { min: 1 - spread, max: 1 + spread },
      })),
    ];
    return {
      site: { ...withDoorways(floors, [doorway('out', [-1, -3], 'south', 2)]), slopes },
      scenarios: variants.map(({ id, name, speed }) => ({
        id,
        name,
        limitSeconds: LIMIT_SECONDS,
        crowds: rooms.map(({ id: room, room: area }) => ({ id: room, count: 4, area, speed })),
      })),
    };
  },
  examine(run) {
    const secondsOf = (scenario: string): number => run({ scenario }).result.simulatedSeconds;
    const bySpeed = SPEEDS.map((speed) => secondsOf(`speed-${speed}`));
    const bySpread = [bySpeed[SPEEDS.indexOf(1)], ...SPREADS.map((spread) => secondsOf(`spread-${spread}`))];
    const y = 'Total time (s)';
    return {
      checks: [
        { measured: `By speed: ${listed(bySpeed, 0)} s.`, passed: falls(bySpeed) },
        { measured: `By spread, from none: ${listed(bySpread, 0)} s.` },
      ],
      plots: [
        {
          x: 'Speed (m/s)',
          y,
          series: [{ label: 'All alike', mark: 'joined', points: paired(SPEEDS, bySpeed) }],
        },
        {
          x: 'Spread of speeds (± m/s)',
          y,
          series: [{ label: 'Round 1 m/s', mark: 'joined', points: paired([0, ...SPREADS], bySpread) }],
        },
      ],
    };
  },
};
