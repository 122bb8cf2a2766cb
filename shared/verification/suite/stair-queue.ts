import { fixed } from '../kit/figures.ts';
import { box, IMO_SPEED, LIMIT_SECONDS, segment, walledIn } from '../kit/plans.ts';
import { QUEUE_DENSITY, QUEUE_RULE, queueDensity, queuePlot } from '../kit/queues.ts';
import type { VerificationTest } from '../test.ts';

export const stairQueue: VerificationTest = {
  id: 'imo-11',
  number: 'IMO 11',
  title: 'Queues before a stair',
  quick: true,
  setup: '150 people leave a room by a corridor of 12 × 2 m, which leads to a stair going up.',
  criterion: "Queues form at the room's exit and at the foot of the stair.",
  ownCriterion: QUEUE_RULE,
  departures: 'The room of 8 × 5 m and the stair, 2 m wide and 3 m long in plan, are our choice.',
  build: () => ({
    site: {
      ...walledIn([box(0, 0, 5, 8), box(5, 3, 23, 5)]),
      slopes: [{ id: 'stair', area: box(17, 3, 20, 5), up: segment(17, 4, 20, 4) }],
      measuringAreas: [
        { id: 'room-exit', area: box(3, 3, 5, 5) },
        { id: 'stair-foot', area: box(15, 3, 17, 5) },
      ],
      exits: [{ id: 'top', area: box(22, 3, 23, 5) }],
    },
    scenarios: [
      {
        id: 'climb',
        limitSeconds: LIMIT_SECONDS,
        crowds: [{ id: 'people', count: 150, area: box(0, 0, 5, 8), speed: IMO_SPEED }],
      },
    ],
  }),
  examine(run) {
    const { samples } = run({});
    const places = {
      "the room's exit": samples('room-exit'),
      'the foot of the stair': samples('stair-foot'),
    };
    return {
      checks: Object.entries(places).map(([place, seen]) => ({
        measured: `Up to ${fixed(queueDensity(seen), 2)} persons/m² at ${place}.`,
        passed: queueDensity(seen) > QUEUE_DENSITY,
      })),
      plots: [queuePlot({ "Room's exit": samples('room-exit'), 'Foot of the stair': samples('stair-foot') })],
    };
  },
};
