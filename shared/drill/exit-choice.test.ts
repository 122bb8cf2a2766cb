import { expect, test } from 'vitest';
import { rectangle } from '../geometry/shapes.ts';
import { projectOf, run, start, turned } from './testing/projects.ts';
import { runWatched } from './testing/watch.ts';

/** A 30 × 12 m room with two doors in its north wall, `near` at x = 6 and `far` at x = 22. */
function twoDoors({ near = 1, far = 1, rate }, scenario, crowd) {
  const [a, b, c, d] = [6 - near / 2, 6 + near / 2, 22 - far / 2, 22 + far / 2];
  const site = {
    boundary: rectangle(0, 0, 30, 15),
    obstacles: [
      [0, a],
      [b, c],
      [d, 30],
    ].map(([from, to]) => ({ id: `wall-${from}`, outline: rectangle(from, 12, to, 12.2) })),
    gates: [
      {
        id: 'near-door',
        line: [
          [a, 12.1],
          [b, 12.1],
        ],
        rate,
      },
      {
        id: 'far-door',
        line: [
          [c, 12.1],
          [d, 12.1],
        ],
      },
    ],
    walls: [
      {
        id: 'between',
        line: [
          [14, 12.2],
          [14, 15],
        ],
      },
    ],
    exits: [
      { id: 'near', area: rectangle(0, 14, 13, 15) },
      { id: 'far', area: rectangle(15, 14, 30, 15) },
    ],
  };
  return projectOf(site, {
    crowds: [{ id: 'a', count: 250, area: rectangle(0, 0, 11, 12), ...crowd }],
    ...scenario,
  });
}

test('`nearest` keeps everybody to the closest exit, whatever its queue', () => {
  expect(run(twoDoors({}, {}, { exitChoice: 'nearest' })).exits).toEqual({
    near: { count: 250 },
    far: { count: 0 },
  });
});

test('`nearest` turns to the next exit when the closest shuts, and back when it reopens', () => {
  const events = [{ at: 0, close: 'near-door' }];
  expect(runWatched(twoDoors({}, { events }, { exitChoice: 'nearest', count: 40 })).exits.far.count).toBe(40);
  const reopened = [...events, { at: 1, open: 'near-door' }];
  expect(run(twoDoors({}, { events: reopened }, { exitChoice: 'nearest', count: 40 })).exits.near.count).toBe(
    40,
  );
});

test('assigned people pass another exit by', () => {
  expect(run(twoDoors({}, {}, { exits: ['far'], count: 40 })).exits.far.count).toBe(40);
});

test.each([0, 33, 140])(
  '`quickest` shares the queues out, and hardly anybody turns twice (%i°)',
  (degrees) => {
    const nearest = run(twoDoors({}, {}, { exitChoice: 'nearest' }));
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    // A turn is 3 m back along the line between the doors, after at least 3 m the other way.
    const tracks = new Map();
    const quickest = runWatched(turned(twoDoors({}, {}), degrees), {}, (_, positions) => {
      for (const [id, [x, y]] of positions) {
        const along = x * cos + y * sin;
        const track = tracks.get(id) ?? { way: 0, extreme: along, turns: -1 };
        tracks.set(id, track);
        if (track.way * (along - track.extreme) > 0) track.extreme = along;
        if (Math.abs(along - track.extreme) < 3) continue;
        Object.assign(track, {
          way: Math.sign(along - track.extreme),
          extreme: along,
          turns: track.turns + 1,
        });
      }
    });
    // With the best split, both queues would end at the same moment.
    const [near, far] = ['near-door', 'far-door'].map((door) => quickest.gates[door].lastSeconds);
    expect(Math.min(near, far) / Math.max(near, far)).toBeGreaterThan(0.75);
    expect(quickest.clearanceSeconds).toBeLessThan(0.75 * nearest.clearanceSeconds);
    expect([...tracks.values()].filter(({ turns }) => turns >= 2).length).toBeLessThanOrEqual(2);
  },
);

test('`quickest` sees that a slow turnstile is slow', () => {
  const { exits } = run(twoDoors({ rate: 0.2 }, {}, { count: 150 }));
  expect(exits.far.count).toBeGreaterThan(110);
});

test('a closed exit lets nobody out, and people wait for it if it reopens', () => {
  const closed = [
    { at: 0, close: 'near' },
    { at: 0, close: 'far' },
  ];
  const drill = start(twoDoors({}, { events: [...closed, { at: 60, open: 'near' }] }, { count: 20 }));
  while (drill.seconds < 59.9) drill.step();
  expect(drill.snapshot()).toMatchObject({ people: { out: 0, inside: 20 }, closed: ['near', 'far'] });
  while (!drill.finished) drill.step();
  expect(drill.result()).toMatchObject({ status: 'cleared', exits: { near: { count: 20 } } });
  expect(run(twoDoors({}, { events: closed }, { count: 20 }))).toMatchObject({
    status: 'trapped',
    simulatedSeconds: 0,
  });
});
