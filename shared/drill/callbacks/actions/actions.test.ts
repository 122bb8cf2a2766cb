import { describe, expect, test } from 'vitest';
import { rectangle } from '../../../geometry/shapes.ts';
import { coat, field, painted, tracked, walker, within } from '../../testing/paint.ts';
import { fenceWithDoor, run, yard } from '../../testing/projects.ts';

const COLOURS = [0xff0000, 0x00ff00];
const regions = (...all) =>
  coat('callback', [40, 10], (x, y) => COLOURS[all.findIndex(({ box }) => within(x, y, box))] ?? 0, {
    regions: all.map((region, i) => ({ colour: ['#ff0000', '#00ff00'][i], ...region })),
  });
const crowd = (count, more = {}) => ({ id: 'crowd', count, area: rectangle(1, 1, 9, 9), ...more });
const runOf = ({ project, files }) => run(project, { files });
const lastSeconds = (tracks) =>
  [...tracks.values()].map((track) => track.at(-1)[2]).toSorted((a, b) => a - b);

describe('a bus stop', () => {
  const stop = (more) =>
    regions({
      id: 'stop',
      action: 'busStop',
      box: [20, 6, 28, 9],
      seats: 12,
      boardingSeconds: 1,
      stopSeconds: 5,
      ...more,
    });

  test('takes its seats’ worth with each bus, one by one, and accounts for everybody', () => {
    const crowds = [crowd(30, { exits: ['stop'] }), walker(12, 7.5)];
    const { result, tracks } = tracked(
      painted(field(40, 10), { crowds }, stop({ timetable: { first: 60, every: 50 } })),
    );
    const boarded = lastSeconds(tracks).slice(1);
    expect(
      [60, 110, 160].map((bus) => boarded.filter((at) => at > bus - 0.1 && at < bus + 12).length),
    ).toEqual([12, 12, 6]);
    expect(boarded[11] - boarded[0]).toBeCloseTo(11, 1);
    for (let id = 1; id <= 30; id++)
      expect(within(...tracks.get(id).at(-1).slice(0, 2), [19, 5, 29, 10])).toBe(true);
    expect(result).toMatchObject({
      status: 'cleared',
      people: { out: 31 },
      exits: { stop: { count: 30 }, east: { count: 1 } },
      regions: { stop: { served: 30, counts: { buses: 3 } } },
    });
    expect(result.regions.stop.meanWaitSeconds).toBeGreaterThan(70);
  });

  test.each([
    [['stop'], { trapped: 8, out: 12 }],
    [['stop', 'east'], { trapped: 0, out: 20 }],
  ])('after the last bus, those who may use %j are trapped or walk', (exits, people) => {
    const result = runOf(
      painted(field(40, 10), { crowds: [crowd(20, { exits })] }, stop({ timetable: [45] })),
    );
    expect(result).toMatchObject({ people, regions: { stop: { counts: { 'left behind': 8 } } } });
  });

  test('in daily life, people leave by bus and come back by a later one', () => {
    const dailyLife = { count: 12, until: 200, awaySeconds: 5 };
    const { result, tracks } = tracked(
      painted(field(40, 10), { dailyLife }, stop({ timetable: { first: 40, every: 40 } })),
    );
    const returns = [...tracks.values()].flatMap((track) =>
      track.filter((to, i) => i > 0 && to[2] - track[i - 1][2] > 0.1 && to[0] < 30),
    );
    expect(returns.length).toBeGreaterThan(5);
    for (const [, , seconds] of returns) expect(seconds % 40).toBeLessThan(20);
    expect(result.people.out).toBe(12);
  });
});

test('a lift carries those who have no other way, a carload at a time', () => {
  const site = field(40, 10, {
    walls: [
      {
        id: 'floor',
        line: [
          [18, 0],
          [18, 10],
        ],
      },
    ],
  });
  const layer = regions(
    {
      id: 'up',
      action: 'lift',
      box: [13, 3, 17, 7],
      to: 'down',
      capacity: 4,
      rideSeconds: 20,
      boardingSeconds: 1,
    },
    { id: 'down', action: 'counter', box: [20, 3, 23, 7] },
  );
  const { result, tracks } = tracked(painted(site, { crowds: [crowd(10, { speed: 1.3 })] }, layer));
  const landed = [...tracks.values()]
    .map((track) => track.find(([x]) => x > 18)[2])
    .toSorted((a, b) => a - b);
  expect(result).toMatchObject({
    status: 'cleared',
    people: { out: 10 },
    regions: { up: { served: 10 }, down: { entered: 10 } },
  });
  expect(landed[0]).toBeGreaterThan(20);
  for (let i = 4; i < 10; i++) expect(landed[i] - landed[i - 4]).toBeGreaterThan(40);
});

test('a signalled crossing stops people at the kerb on red, and lets them over on green', () => {
  const layer = regions({ id: 'lights', action: 'crossing', box: [20, 0, 26, 10], red: 30, green: 10 });
  const crowds = [crowd(40, { arrival: { from: 0, to: 70 } })];
  const { result, tracks } = tracked(painted(field(40, 10), { crowds }, layer));
  const stepped = [...tracks.values()].map((track) => track.find(([x]) => x > 20.5)[2] % 40);
  expect(stepped.filter((at) => at > 1.5 && at < 30)).toEqual([]);
  expect(result).toMatchObject({ status: 'cleared', regions: { lights: { served: 40 } } });
  expect(result.regions.lights.meanWaitSeconds).toBeGreaterThan(5);
});

test('a counter counts each person once, and with a service time passes them at its desks’ rate', () => {
  const work = (more) =>
    painted(
      field(40, 10),
      { crowds: [crowd(30)] },
      regions({ id: 'till', action: 'counter', box: [20, 0, 20.5, 10], ...more }),
    );
  expect(runOf(work({})).regions.till).toMatchObject({ entered: 30, served: 30, meanWaitSeconds: 0 });
  const { result, tracks } = tracked(work({ serviceSeconds: 4.1, desks: 2 }));
  const passed = [...tracks.values()]
    .map((track) => track.find(([x]) => x > 24)[2])
    .toSorted((a, b) => a - b);
  expect(result.regions.till.served).toBe(30);
  expect(Math.abs(passed[29] - passed[1] - 14 * 4.1)).toBeLessThan(4);
});

describe('a trigger', () => {
  const trigger = (more) =>
    regions({ id: 'mat', action: 'trigger', gate: 'door', box: [11, 0, 15, 10], ...more });
  const site = yard(fenceWithDoor(2));

  test('keeps its gate shut until enough people have come', () => {
    const crowds = [crowd(8, { arrival: { from: 0, to: 80 } })];
    const { result, points } = tracked(painted(site, { crowds }, trigger({ after: 6 })));
    expect(Math.min(...points.filter(([x]) => x > 15).map(([, , at]) => at))).toBeGreaterThan(50);
    expect(result).toMatchObject({ status: 'cleared', regions: { mat: { counts: { fired: 1 } } } });
  });

  test('closes it behind the first, and opens it again after its time', () => {
    const layer = regions({
      id: 'mat',
      action: 'trigger',
      gate: 'door',
      does: 'close',
      holdSeconds: 30,
      box: [17, 0, 18, 10],
    });
    const { tracks } = tracked(painted(site, { crowds: [walker(13, 5), walker(2, 5)] }, layer));
    expect(Math.abs(tracks.get(2).find(([x]) => x > 15)[2] - 36)).toBeLessThan(1);
  });
});
