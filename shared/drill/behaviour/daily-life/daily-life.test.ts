import { expect, test } from 'vitest';
import { rectangle } from '../../../geometry/shapes.ts';
import { coat, painted, tracked, within } from '../../testing/paint.ts';
import { run, start } from '../../testing/projects.ts';

/** A street with a road down its middle, one crossing, and shops on both sides. */
const highStreet = {
  boundary: rectangle(0, 0, 80, 30),
  buildings: [0, 24].flatMap((south) =>
    [8, 30, 52].map((west) => ({
      id: `shop ${west} ${south}`,
      outline: rectangle(west, south, west + 20, south + 6),
      entrances: [{ at: [west + 10, south === 0 ? 6 : 24], width: 1.5 }],
    })),
  ),
  roads: [
    {
      id: 'road',
      line: [
        [0, 15],
        [80, 15],
      ],
      width: 8,
    },
    {
      id: 'zebra',
      kind: 'crossing',
      line: [
        [30, 10],
        [30, 20],
      ],
      width: 4,
    },
  ],
  exits: [
    { id: 'west', area: rectangle(0, 6, 1, 11) },
    { id: 'east', area: rectangle(79, 19, 80, 24) },
  ],
};

const day = (more = {}) => ({
  dailyLife: { count: 40, until: 200, indoorSeconds: 15, awaySeconds: 10, ...more },
});
const onRoad = ([x, y]) => y > 11.5 && y < 18.5 && Math.abs(x - 30) > 2.5;

test('people come and go by doors and the border, keep to pavements and the crossing, and then all leave', () => {
  const { result, tracks, points } = tracked(painted(highStreet, day()));
  const calm = points.filter(([, , seconds]) => seconds < 200);
  expect(calm.filter(onRoad).length / calm.length).toBeLessThan(0.002);
  expect(calm.filter(([x, y]) => Math.abs(y - 15) < 1 && Math.abs(x - 30) < 2.5).length).toBeGreaterThan(500);
  expect(points.filter((point) => point[2] > 200 && onRoad(point)).length).toBeGreaterThan(100);

  const absences = [...tracks.values()].flatMap((track) =>
    track.slice(1).flatMap((to, i) => (to[2] - track[i][2] > 0.1 ? [[track[i], to]] : [])),
  );
  const byBorder = absences.filter(([[x]]) => x < 2 || x > 78);
  expect(byBorder.length).toBeGreaterThan(15);
  expect(absences.length - byBorder.length).toBeGreaterThan(15);
  for (const [from, to] of absences) expect(Math.hypot(to[0] - from[0], to[1] - from[1])).toBeLessThan(2.5);

  expect(result).toMatchObject({
    status: 'cleared',
    alarmSeconds: 200,
    people: { placed: 40, out: 40 },
    problems: [],
  });
  expect(result.exits.west.count + result.exits.east.count).toBe(40);
  expect(result.clearanceSeconds).toBeGreaterThan(210);
});

test('an attractor raises visits, by its brightness, and people stay for its dwell time', () => {
  const [bright, dim] = [
    [10, 19.5, 15, 23],
    [65, 19.5, 70, 23],
  ];
  const stalls = coat(
    'attractor',
    [80, 30],
    (x, y) => (within(x, y, bright) ? 1 : within(x, y, dim) ? 0.2 : 0),
    { dwell: 12 },
  );
  const staysIn = ({ tracks }, box) =>
    [...tracks.values()].flatMap((track) => {
      const stays = [0];
      for (const [x, y] of track) {
        if (within(x, y, [box[0] - 0.5, box[1] - 0.5, box[2] + 0.5, box[3] + 0.5]))
          stays[stays.length - 1] += 0.05;
        else if (stays.at(-1)! > 0) stays.push(0);
      }
      return stays.filter((seconds) => seconds > 11);
    });
  const [plain, drawn] = [[], [stalls]].map((coats) =>
    tracked(painted(highStreet, day({ until: 300 }), ...coats), { until: 300 }),
  );
  const visits = staysIn(drawn, bright);
  expect(staysIn(plain, bright)).toEqual([]);
  expect(visits.length).toBeGreaterThan(Math.max(20, 2 * staysIn(drawn, dim).length));
  expect(visits.toSorted((a, b) => a - b)[visits.length >> 1]).toBeLessThan(22);
  expect(
    Math.abs(drawn.result.attractors.attractor.visits - visits.length - staysIn(drawn, dim).length),
  ).toBeLessThan(8);
});

test('an incident ends it: those who are away stay out, and those indoors shelter or come out', () => {
  const scenario = {
    ...day({ count: 60, delay: { min: 1, max: 4 } }),
    response: { shares: { flee: 1, shelter: 1 } },
    events: [{ at: 90, incident: { centre: [45, 15], radius: 3 } }],
  };
  const { result, tracks } = tracked(painted(highStreet, scenario));
  const { flee, shelter, unaware } = result.roles;
  expect(result).toMatchObject({ status: 'cleared', alarmSeconds: 90, problems: [] });
  expect([flee.out, shelter.sheltered, unaware.out]).toEqual([flee.count, shelter.count, unaware.count]);
  expect([flee.count + shelter.count + unaware.count, Math.min(flee.count, shelter.count) > 20]).toEqual([
    60,
    true,
  ]);
  const cameBackLate = [...tracks.values()].filter((track) =>
    track.some(
      (to, i) => i > 0 && to[2] > 90.3 && to[2] - track[i - 1][2] > 0.1 && (to[0] < 2 || to[0] > 78),
    ),
  );
  expect(cameBackLate).toEqual([]);
});

test('a site with nowhere to go keeps its people until the alarm', () => {
  const site = { boundary: rectangle(0, 0, 20, 10), exits: [{ id: 'east', area: rectangle(19, 0, 20, 10) }] };
  const result = run(painted(site, day({ count: 5, until: 30, errands: { border: 0 } })).project);
  expect(result).toMatchObject({ status: 'cleared', people: { out: 5 } });
  expect(result.clearanceSeconds).toBeGreaterThan(31);
});

test('goes on under new paint, with those who are indoors or away', () => {
  const drill = start(painted(highStreet, day({ until: 150 })).project);
  while (drill.seconds < 70) drill.step();
  const stall = coat('attractor', [80, 30], (x, y) => within(x, y, [40, 20, 45, 23]));
  const before = drill.headCount();
  expect(
    drill.repaint({ layers: [stall.layer], rasters: [{ file: stall.layer.file, raster: stall.raster }] }),
  ).toEqual([]);
  expect(Math.abs(drill.headCount().out - before.out)).toBeLessThan(3);
  while (!drill.finished) drill.step();
  expect(drill.result().people.out).toBe(40);
  expect(drill.result().attractors.attractor.visits).toBeGreaterThan(3);
});
