import { describe, expect, test } from 'vitest';
import { rectangle } from '../../../geometry/shapes.ts';
import { sequence } from '../../../maths/random.ts';
import { SNAPSHOT_ROLES } from '../../result.ts';
import { coat, field, painted, tracked, walker, within } from '../../testing/paint.ts';
import { hall, run, start } from '../../testing/projects.ts';

const incident = (at, x, y, radius, more = {}) => ({ at, incident: { centre: [x, y], radius, ...more } });
const gap = ([x, y], { incident: { centre, radius } }) => Math.hypot(x - centre[0], y - centre[1]) - radius;
const crowd = (count, box, more = {}) => ({ id: 'crowd', count, area: rectangle(...box), ...more });
const runOf = ({ project, files }, options = {}) => run(project, { ...options, files });

const street = (length, width, more = {}) => ({
  boundary: rectangle(0, 0, length, width),
  exits: [
    { id: 'west', area: rectangle(0, 0, 1, width) },
    { id: 'east', area: rectangle(length - 1, 0, length, width) },
  ],
  ...more,
});

describe('those who flee', () => {
  test.each([1, 2, 3])(
    'never enter either of two incidents, and leave the one that they are in (seed %d)',
    (seed) => {
      const random = sequence(seed);
      const events = [
        incident(0, 18 + 8 * random(), 10 + 10 * random(), 5),
        incident(6 * random(), 34 + 8 * random(), 10 + 10 * random(), 4),
      ];
      const { result, tracks } = tracked(
        painted(field(60, 30), { seed, crowds: [crowd(120, [2, 2, 45, 28])], events }),
      );
      expect(result).toMatchObject({ status: 'cleared', roles: { flee: { out: result.roles.flee.count } } });
      for (const [i, event] of events.entries()) {
        let [endangered, lastInside] = [0, event.at];
        for (const track of tracks.values()) {
          const since = track.filter(([, , seconds]) => seconds >= event.at);
          const left = since.findIndex((point) => gap(point, event) > 0.06);
          expect(since.slice(Math.max(0, left)).filter((point) => gap(point, event) < 0)).toEqual([]);
          if (since.length === 0 || gap(since[0], event) >= 0) continue;
          endangered++;
          lastInside = Math.max(lastInside, since.findLast((point) => gap(point, event) < 0)![2]);
        }
        expect(result.incidents[i].endangered).toBe(endangered);
        expect(Math.abs(result.incidents[i].zoneClearSeconds - (lastInside - event.at))).toBeLessThan(0.35);
        expect(result.incidents[i].zoneClearSeconds).toBeLessThan(15);
      }
    },
  );

  test('run from an incident, though the exit beside it is nearer', () => {
    const exitOf = (events) => {
      const { exits } = runOf(painted(street(100, 20), { crowds: [walker(35, 10)], events }));
      return exits.west.count > 0 ? 'west' : 'east';
    };
    expect([exitOf([]), exitOf([incident(0, 12, 3, 2)])]).toEqual(['west', 'east']);
  });

  test('keep their distance while they pass one, the more so the more severe it is', () => {
    const nearest = (severity) => {
      const event = incident(0, 60, 50, 3, { severity });
      const { points } = tracked(
        painted(field(120, 100), {
          crowds: [walker(5, 51, { speed: 2 })],
          events: [event],
          response: { alarmSpeed: 1000 },
        }),
      );
      return Math.min(...points.map((point) => gap(point, event)));
    };
    const [mild, usual] = [nearest(0.3), nearest(1)];
    expect(mild).toBeGreaterThan(1.5);
    expect(usual).toBeGreaterThan(mild + 3);
  });

  test('are trapped by an incident that fills their only way, and say so', () => {
    const result = runOf(
      painted(field(60, 6), { crowds: [crowd(10, [2, 1, 12, 5])], events: [incident(2, 30, 3, 5)] }),
    );
    expect(result).toMatchObject({
      status: 'trapped',
      clearanceSeconds: null,
      roles: { flee: { trapped: 10 } },
    });
    expect(result.problems[0].message).toMatch(/without entering a danger zone/);
  });

  test('step out of a zone even if they are trapped', () => {
    const events = [incident(0, 30, 15, 16), incident(0, 6, 15, 2)];
    const { result, points } = tracked(painted(field(60, 30), { crowds: [walker(6, 15)], events }));
    expect(result.status).toBe('trapped');
    expect(gap(points.at(-1), events[1])).toBeGreaterThanOrEqual(0);
    expect(result.incidents[1].zoneClearSeconds).toBeLessThan(3);
  });

  test.each([
    ['overlaps', incident(0, 29, 15, 6)],
    ['lies inside', incident(0, 23, 15, 1.5)],
  ])('do not cross a zone that %s their own', (_, other) => {
    const work = painted(field(60, 30), {
      crowds: [crowd(60, [15, 10, 25, 20])],
      events: [incident(0, 20, 15, 6), other],
    });
    const { result, tracks } = tracked(work);
    const outside = [...tracks.values()].filter(([first]) => gap(first, other) > 0.06);
    expect(outside.flat().filter((point) => gap(point, other) < 0)).toEqual([]);
    expect(result.status).toBe('cleared');
  });

  test('take another exit when their own is cut off', () => {
    const result = runOf(
      painted(street(60, 6), {
        crowds: [crowd(10, [12, 1, 20, 5], { exits: ['east'] })],
        events: [incident(1, 40, 3, 5)],
      }),
    );
    expect(result).toMatchObject({ status: 'cleared', exits: { west: { count: 10 } } });
  });

  test('walk faster by `haste`', () => {
    const seconds = (haste) =>
      runOf(
        painted(field(60, 4), {
          crowds: [walker(9, 2)],
          events: [incident(0, 2, 2, 1)],
          response: { haste },
        }),
      ).clearanceSeconds;
    expect(seconds(1)).toBeCloseTo(50, 0);
    expect(seconds(2)).toBeCloseTo(25, 0);
  });

  test('put up with discomfort by `tolerance`', () => {
    const mud = coat('discomfort', [80, 30], (x, y) => within(x, y, [49, 0, 51, 18]));
    const crosses = (tolerance) => {
      const { points } = tracked(
        painted(
          field(80, 30),
          { crowds: [walker(35, 2)], events: [incident(0, 2, 2, 1)], response: { tolerance } },
          mud,
        ),
      );
      return points.find(([x]) => x > 50)![1] < 17;
    };
    expect([crosses(0), crosses(0.9)]).toEqual([false, true]);
  });
});

test('the alarm comes at once to whoever sees it, and else at its speed', () => {
  const site = field(200, 40, { buildings: [{ id: 'screen', outline: rectangle(30, 0, 34, 18) }] });
  const crowds = [walker(60, 30), walker(60, 5), walker(160, 30)].map((one) => ({
    ...one,
    waitsForAlarm: true,
    delay: 3,
  }));
  const events = [incident(10, 10, 14, 1)];
  const { tracks, result } = tracked(painted(site, { crowds, events, response: { alarmSpeed: 10 } }), {
    until: 40,
  });
  const setOff = (id) => tracks.get(id)!.findLast(([x]) => x === tracks.get(id)![0][0])![2];
  const heard = (x, y) => 13 + gap([x, y], events[0]) / 10;
  expect(setOff(1)).toBe(13);
  expect(Math.abs(setOff(2) - heard(60, 5))).toBeLessThan(0.3);
  expect(Math.abs(setOff(3) - heard(160, 30))).toBeLessThan(0.3);
  expect(result.alarmSeconds).toBe(10);
});

describe('roles', () => {
  const square = street(80, 40, {
    buildings: [
      { id: 'near', outline: rectangle(36, 24, 44, 30), height: 9 },
      { id: 'far', outline: rectangle(60, 30, 75, 40), height: 9, entrances: [{ at: [67, 30], width: 1 }] },
    ],
  });
  const event = incident(0, 40, 18, 7);
  const scenario = {
    crowds: [crowd(200, [15, 2, 65, 28], { waitsForAlarm: true })],
    events: [event],
    response: { shares: { flee: 60, shelter: 20, watch: 15, respond: 5 }, responseDelay: 20 },
  };

  test('are shared out exactly, and each ends where it should', () => {
    const { result, tracks } = tracked(painted(square, scenario));
    expect(result).toMatchObject({
      status: 'cleared',
      people: { placed: 200, out: 120, sheltered: 40, inside: 40, staying: 40, trapped: 0 },
      roles: {
        flee: { count: 120, out: 120, stays: false },
        shelter: { count: 40, sheltered: 40, stays: false },
        watch: { count: 30, inside: 30, stays: true },
        respond: { count: 10, inside: 10, stays: true },
        unaware: { count: 0 },
      },
      problems: [],
    });
    const ends = [...tracks.values()].map((track) => track.at(-1)!);
    const still = ends.filter(
      ([, , seconds]) => seconds === result.simulatedSeconds && result.clearanceSeconds < seconds + 1,
    );
    expect(still.filter((end) => gap(end, event) < 0.1)).toHaveLength(10);
    expect(still.filter((end) => gap(end, event) > 1 && gap(end, event) < 12)).toHaveLength(30);

    // The near building touches the danger zone, so all go to the far one, no faster than its door lets them.
    const wentIn = ends
      .filter(([x, y]) => Math.hypot(x - 67, y - 30) < 1.5)
      .map(([, , seconds]) => seconds)
      .toSorted((a, b) => a - b);
    expect(wentIn).toHaveLength(40);
    for (let i = 10; i < 40; i++) expect(wentIn[i] - wentIn[i - 10]).toBeGreaterThan(9 / 1.9);
  });

  test('a building takes one person for every 2 m² of floor, and the rest flee', () => {
    const site = field(40, 20, { buildings: [{ id: 'hut', outline: rectangle(15, 14, 20, 18), height: 3 }] });
    const result = runOf(
      painted(site, {
        crowds: [crowd(30, [10, 2, 25, 10], { role: 'shelter' })],
        events: [incident(0, 2, 2, 1)],
      }),
    );
    expect(result).toMatchObject({
      status: 'cleared',
      people: { sheltered: 10, out: 20 },
      problems: [{ code: 'drill.roleThwarted' }],
    });
  });

  test('occupants who shelter stay in, unless the incident is at their building', () => {
    const work = (x) =>
      painted(field(60, 20, { buildings: [hall({ occupants: 40 })] }), {
        occupants: { waitsForAlarm: true },
        events: [incident(5, x, 4, 9)],
        response: { shares: { flee: 1, shelter: 1 } },
      });
    expect(runOf(work(35)).people).toMatchObject({ out: 20, sheltered: 20 });
    const { people, incidents } = runOf(work(7));
    expect(people).toMatchObject({ out: 40, sheltered: 0 });
    expect(incidents[0].endangered).toBe(40);
    expect(incidents[0].zoneClearSeconds).toBeGreaterThan(40 / (1.8 * 1.9));
  });

  test('responders arrive against the flow, after their delay, and the result has their times', () => {
    const fire = incident(0, 5, 2, 3);
    const crowds = [
      {
        id: 'crew',
        positions: [
          [56, 1],
          [56, 2],
          [56, 3],
        ],
        speed: 1.3,
        role: 'respond',
      },
      crowd(250, [9, 0, 45, 4]),
    ];
    const { result, tracks } = tracked(
      painted(field(60, 4), { crowds, events: [fire], response: { responseDelay: 5 } }),
    );
    const arrivals = [1, 2, 3]
      .map((id) => tracks.get(id)!.find((point) => gap(point, fire) < 0.05)![2])
      .toSorted((a, b) => a - b);
    expect(result).toMatchObject({
      status: 'cleared',
      people: { out: 250, staying: 3 },
      incidents: [{ responders: 3 }],
    });
    arrivals.forEach((seconds, i) =>
      expect(Math.abs(result.incidents[0].arrivalSeconds[i] - seconds)).toBeLessThan(0.6),
    );
    // Alone, they would need 5 s and 48 m at 1.625 m/s.
    expect(arrivals[0]).toBeGreaterThan(5 + 48 / 1.625 + 3);
    expect(arrivals[2]).toBeLessThan(120);
  });

  test('the drill waits for late responders, without adding to the clearance time', () => {
    const crowds = [walker(50, 2), walker(40, 2, { role: 'respond' })];
    const result = runOf(
      painted(field(60, 4), {
        crowds,
        events: [incident(0, 5, 2, 1)],
        response: { haste: 1, responseDelay: 60 },
      }),
    );
    expect(result.clearanceSeconds).toBeCloseTo(9, 0);
    expect(Math.abs(result.simulatedSeconds - 94)).toBeLessThan(0.6);
  });

  test('a second incident draws its share of the responders', () => {
    const crowds = [crowd(9, [45, 2, 55, 18], { role: 'respond' }), walker(30, 18, { delay: 100 })];
    const events = [incident(0, 15, 10, 3), incident(60, 85, 10, 3, { severity: 2 })];
    const { incidents } = runOf(painted(street(100, 20), { crowds, events }));
    expect(incidents.map(({ arrivalSeconds }) => arrivalSeconds.length)).toEqual([9, 6]);
  });

  test('snapshots and a person’s state tell the roles', () => {
    const drill = start(painted(square, scenario).project);
    while (drill.seconds < 15) drill.step();
    const { roles, incidents } = drill.snapshot();
    const responder = drill.person(1 + roles.indexOf(SNAPSHOT_ROLES.indexOf('respond')));
    const shelterer = drill.person(
      1 +
        roles.findIndex(
          (role, id) => SNAPSHOT_ROLES[role] === 'shelter' && drill.person(id + 1).state === 'walking',
        ),
    );
    expect(incidents).toEqual([{ centre: [40, 18], radius: 7, severity: 1, at: 0 }]);
    expect(responder).toMatchObject({
      role: 'respond',
      group: 'crowd',
      state: 'waiting',
      target: 'Incident 1',
    });
    expect(shelterer.target).toBe('far');
    expect(Math.hypot(shelterer.route.at(-1)[0] - 67, shelterer.route.at(-1)[1] - 30)).toBeLessThan(6);
  });
});

test('an incident after everybody has left is reported', () => {
  const result = runOf(painted(field(20, 4), { crowds: [walker(10, 2)], events: [incident(500, 5, 2, 1)] }));
  expect(result).toMatchObject({
    status: 'cleared',
    alarmSeconds: null,
    incidents: [],
    problems: [{ code: 'drill.incidentTooLate' }],
  });
});
