import { expect, test } from 'vitest';
import { distance } from '../geometry/measure.ts';
import { rectangle } from '../geometry/shapes.ts';
import { LineLog } from './measuring/lines.ts';
import { fenceWithDoor, projectOf, run, start, turned, yard } from './testing/projects.ts';
import { runWatched } from './testing/watch.ts';

const west = rectangle(0, 0, 12, 10);
const walker = (more) => ({ crowds: [{ id: 'one', positions: [[1, 5]], speed: 1.34, ...more }] });
const gated = (width, gate) => {
  const { walls, gates } = fenceWithDoor(width);
  return { walls, gates: [{ ...gates[0], ...gate }] };
};

test.each([
  [
    'up',
    [
      [10, 5],
      [18, 5],
    ],
    0.5,
  ],
  [
    'down',
    [
      [18, 5],
      [10, 5],
    ],
    0.8,
  ],
])('a stair is walked %s at its set speed along the slope', (_, up, speed) => {
  const slopes = [{ id: 'stair', area: rectangle(10, 0, 18, 10), up, rise: 6, upSpeed: 0.5, downSpeed: 0.8 }];
  const { clearanceSeconds } = run(turned(projectOf(yard({ slopes }), walker()), 25));
  expect(Math.abs(clearanceSeconds - (20 / 1.34 + 10 / speed))).toBeLessThan(0.2);
});

test('wheelchair users take the ramp where others take the stair', () => {
  const up = [
    [14, 0],
    [16, 0],
  ];
  const site = yard({
    obstacles: [{ id: 'bank', outline: rectangle(14, 2, 16, 8) }],
    slopes: [
      { id: 'stair', area: rectangle(14, 0, 16, 2), up },
      { id: 'ramp', kind: 'ramp', area: rectangle(14, 8, 16, 10), up },
    ],
    countingLines: [
      {
        id: 'ramp-line',
        line: [
          [15, 8],
          [15, 10],
        ],
      },
    ],
  });
  const onRamp = (profile) =>
    runWatched(projectOf(site, walker({ positions: [[12, 1]], mix: [{ profile, share: 1 }] }))).countingLines[
      'ramp-line'
    ].net;
  expect([onRamp('adult'), onRamp('wheelchair')]).toEqual([0, 1]);
});

test.each([0.2, 0.5, 1.5])('a turnstile of %f persons/s keeps to its rate', (rate) => {
  const drill = start(
    projectOf(yard(gated(1.5, { rate })), { crowds: [{ id: 'a', count: 50, area: west }] }),
  );
  while (!drill.finished) drill.step();
  const times = drill.passages('door').map(({ seconds }) => seconds);
  expect(times).toHaveLength(50);
  expect(drill.result().gates.door.flow / rate).toBeCloseTo(1, 1.3);
  expect(Math.min(...times.slice(1).map((time, i) => time - times[i]))).toBeGreaterThan(1 / rate - 0.11);
});

test.each([0, 50, 200])('a one-way gate turned by %i° is passed its own way only', (degrees) => {
  const crowds = [{ id: 'a', count: 20, area: west }];
  const through = (direction) =>
    runWatched(turned(projectOf(yard(gated(1.2, { direction })), { crowds }), degrees));
  expect(through('leftToRight')).toMatchObject({ status: 'cleared', gates: { door: { leftToRight: 20 } } });
  expect(through('rightToLeft')).toMatchObject({ status: 'trapped', people: { trapped: 20 } });
});

test('people go the long way round a gate that is one-way against them', () => {
  const { walls, gates } = gated(1.2, { direction: 'rightToLeft' });
  const site = yard({
    gates,
    walls: [
      walls[0],
      {
        ...walls[1],
        line: [
          [15, 5.6],
          [15, 9],
        ],
      },
    ],
  });
  const result = runWatched(
    projectOf(site, { crowds: [{ id: 'a', count: 60, area: rectangle(10, 0, 15, 8) }] }),
  );
  expect(result).toMatchObject({ status: 'cleared', gates: { door: { leftToRight: 0, rightToLeft: 0 } } });
});

test('an assembly area takes its capacity, and the others go on to an exit', () => {
  const assemblyAreas = [{ id: 'green', area: rectangle(14, 0, 18, 10), capacity: 25 }];
  const crowds = [{ id: 'a', count: 80, area: west }];
  expect(runWatched(projectOf(yard({ assemblyAreas }), { crowds }))).toMatchObject({
    status: 'cleared',
    people: { sheltered: 25, out: 55 },
    assemblyAreas: { green: { count: 25 } },
    problems: [{ code: 'drill.assemblyAreaFull', subject: 'green' }],
  });
  expect(runWatched(projectOf(yard({ assemblyAreas, exits: [] }), { crowds }))).toMatchObject({
    status: 'trapped',
    people: { sheltered: 25, trapped: 55 },
  });
});

test('a route is walked in order, lap after lap, before leaving', () => {
  const waypoints = [{ at: [20, 8] }, { at: [12, 8] }, { at: [4, 1.5] }];
  const visits = [];
  const result = runWatched(
    projectOf(yard(), walker({ route: { waypoints, laps: 2 } })),
    {},
    (_, positions) => {
      const near = waypoints.findIndex(({ at }) => positions.has(1) && distance(at, positions.get(1)) < 1.05);
      if (near >= 0 && near !== visits.at(-1)) visits.push(near);
    },
  );
  expect(visits).toEqual([0, 1, 2, 0, 1, 2]);
  expect(result.status).toBe('cleared');
});

test('someone whose next waypoint is walled off is trapped, and told why', () => {
  const obstacles = [{ id: 'pen', outline: rectangle(18, 1, 26, 9), holes: [rectangle(19, 2, 25, 8)] }];
  const route = { waypoints: [{ at: [8, 5] }, { at: [22, 5] }] };
  expect(run(projectOf(yard({ obstacles }), walker({ route })))).toMatchObject({
    status: 'trapped',
    problems: [{ message: expect.stringContaining('next waypoint') }],
  });
});

test('someone who lingers on a counting line counts once', () => {
  const log = new LineLog();
  [1, -1, 1, -1, 1].forEach((sign, i) => log.record(6, sign, 20 * (i + 1), 0));
  log.record(7, -1, 10, 0);
  log.record(7, 1, 30, 0);
  expect(log.count()).toMatchObject({ net: 1, leftToRight: 1, rightToLeft: 0 });
  expect(log.passages()).toEqual([{ person: 7, seconds: 5, leftToRight: true }]);
});

test('lingering on the way back does not undo the way out', () => {
  const log = new LineLog();
  [
    [1, 0],
    [-1, 1],
    [1, 1],
    [-1, 1],
  ].forEach(([sign, leg], i) => log.record(0, sign, i + 1, leg));
  expect(log.count()).toMatchObject({ leftToRight: 1, rightToLeft: 1 });
});

test.each([
  [14.9, ['drill.exitCoversGate']],
  [15, []],
])('an exit from x = %f behind a gate at x = 15 gives the problems %j', (x, codes) => {
  const site = yard({ ...gated(1, { rate: 0.2 }), exits: [{ id: 'out', area: rectangle(x, 4, 18, 6) }] });
  expect(run(projectOf(site, walker())).problems.map(({ code }) => code)).toEqual(codes);
});

test('a waypoint inside an obstacle is refused', () => {
  const site = yard({ obstacles: [{ id: 'block', outline: rectangle(10, 2, 16, 8) }] });
  expect(() => run(projectOf(site, walker({ route: { waypoints: [{ at: [13, 5] }] } })))).toThrow(
    'Waypoint 1',
  );
});

test('a route out and back through a gate counts both ways', () => {
  const route = { waypoints: [{ at: [20, 5] }, { at: [5, 5] }] };
  const { gates } = run(projectOf(yard(fenceWithDoor(2)), walker({ route })));
  expect(gates.door).toMatchObject({ net: 1, leftToRight: 2, rightToLeft: 1 });
});

test('a queue that shuffles on a counting line is counted right', () => {
  const site = yard({
    ...fenceWithDoor(0.6),
    countingLines: [
      {
        id: 'queue',
        line: [
          [14.2, 0],
          [14.2, 10],
        ],
      },
    ],
  });
  const result = run(projectOf(site, { crowds: [{ id: 'a', count: 60, area: west }] }));
  expect(result.countingLines.queue).toMatchObject({ net: 60, leftToRight: 60, rightToLeft: 0 });
});

test('a measuring area takes each speed from one track, and density over walkable ground', () => {
  const site = yard({
    measuringAreas: [{ id: 'box', area: rectangle(0, -10, 20, 10) }],
  });
  const crowds = [1, 5, 9].map((y) => ({
    id: `at-${y}`,
    count: 3,
    area: rectangle(1, y - 0.1, 2, y + 0.1),
    arrival: { from: y, to: y + 60 },
    speed: 1.1,
  }));
  const drill = start(projectOf(site, { crowds }));
  while (!drill.finished) drill.step();
  const speeds = drill.samples('box').flatMap(({ speed }) => speed ?? []);
  expect(Math.max(...speeds)).toBeLessThan(1.1001);
  expect(drill.result().measuringAreas.box.meanSpeed).toBeCloseTo(1.1, 2);
  expect(drill.result().measuringAreas.box.peakDensity).toBe(3 / 200);
});
