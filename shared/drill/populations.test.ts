import { expect, test } from 'vitest';
import { distance } from '../geometry/measure.ts';
import { rectangle } from '../geometry/shapes.ts';
import { createDrill } from './create.ts';
import { fenceWithDoor, positionsOf, projectOf, run, start, yard } from './testing/projects.ts';
import { runWatched } from './testing/watch.ts';

const west = rectangle(0, 0, 12, 10);
const hall = (more) => ({ id: 'hall', outline: rectangle(2, 2, 12, 6), ...more });

/** The second at which each person was first seen, and where. */
function appearances(project, options) {
  const first = new Map();
  const result = runWatched(project, options, (seconds, positions) => {
    for (const [id, at] of positions) if (!first.has(id)) first.set(id, { seconds, at });
  });
  return { result, first: [...first.values()] };
}

test('one person covers the way at their own speed, after their delay', () => {
  const crowds = [{ id: 'one', positions: [[1, 5]], speed: 1.4, delay: 7 }];
  expect(run(projectOf(yard(), { crowds })).clearanceSeconds).toBeCloseTo(7 + 28 / 1.4, 0.9);
});

test('people are numbered in the order of crowds and positions, in stored coordinates', () => {
  const crowds = [
    { id: 'a', count: 2, area: west },
    {
      id: 'b',
      positions: [
        [20, 3],
        [21.5, 4],
      ],
    },
  ];
  const positions = positionsOf(start(projectOf(yard(), { crowds })));
  expect([...positions.keys()]).toEqual([1, 2, 3, 4]);
  expect([positions.get(3), positions.get(4)]).toEqual([
    [20, 3],
    [21.5, 4],
  ]);
});

test('`people` scales crowds, positions and occupants to exactly that many', () => {
  const crowds = [
    { id: 'a', count: 30, area: rectangle(14, 0, 25, 10) },
    { id: 'b', positions: [[20, 3]] },
  ];
  const project = projectOf(yard({ buildings: [hall({ occupants: 19 })] }), { crowds });
  const drill = start(project, { people: 200 });
  expect(drill.headCount()).toMatchObject({ placed: 200, inside: 200 });
  expect(positionsOf(drill).size).toBe(124);
});

test('a density counts walkable ground only', () => {
  const crowds = [{ id: 'a', density: 1.5, area: west }];
  expect(start(projectOf(yard({ buildings: [hall()] }), { crowds })).headCount().placed).toBe(
    1.5 * (120 - 40),
  );
});

test('with `reachableOnly`, a density leaves sealed yards out', () => {
  const buildings = [hall({ holes: [rectangle(3, 3, 11, 5)] })];
  const placed = (reachableOnly) =>
    start(
      projectOf(yard({ buildings }), { crowds: [{ id: 'a', density: 1, area: west, reachableOnly }] }),
    ).headCount().placed;
  expect([placed(false), placed(true)]).toEqual([96, 80]);
});

test('floor area fills the buildings that state no occupants', () => {
  const buildings = [hall({ levels: 3 }), { id: 'hut', outline: rectangle(15, 2, 20, 6), occupants: 2 }];
  const result = run(projectOf(yard({ buildings }), { occupants: { areaPerPerson: 10 } }));
  expect(result.people).toMatchObject({ placed: 12 + 2, out: 14 });
});

test('a mix gives each profile its share and its speeds', () => {
  const mix = [
    { profile: 'impaired', share: 1 },
    { profile: '30-to-50', share: 3 },
  ];
  const positions = Array.from({ length: 40 }, (_, i) => [1, 2 + 3 * i]);
  const site = {
    boundary: rectangle(0, 0, 30, 125),
    exits: [{ id: 'east', area: rectangle(29, 0, 30, 125) }],
  };
  const drill = start(projectOf(site, { crowds: [{ id: 'a', positions, mix }] }), { until: 5 });
  while (!drill.finished) drill.step();
  const speeds = [...positionsOf(drill)].map(([id, at]) => distance(at, positions[id - 1]) / 5);
  expect(speeds.filter((speed) => speed > 0.459 && speed < 0.761)).toHaveLength(10);
  expect(speeds.filter((speed) => speed > 1.409 && speed < 1.541)).toHaveLength(30);
});

test.each([
  [0.6, 'trapped'],
  [0.8, 'cleared'],
])('a wheelchair user at a %f m door is %s, and everybody else passes', (width, status) => {
  const mix = [
    { profile: 'wheelchair', share: 1 },
    { profile: 'adult', share: 9 },
  ];
  const result = runWatched(
    projectOf(yard(fenceWithDoor(width)), { crowds: [{ id: 'a', count: 30, area: west, mix }] }),
  );
  expect(result.status).toBe(status);
  expect(result.people.out).toBe(status === 'cleared' ? 30 : 27);
});

test('groups start together and stay together, through a door too', () => {
  const crowds = [
    { id: 'a', count: 45, area: west, groupSize: { min: 3, max: 3 }, delay: { min: 0, max: 10 } },
  ];
  const spreads = (scenario) => {
    const widest = [];
    runWatched(projectOf(yard(fenceWithDoor(1.5)), scenario), {}, (_, positions) => {
      for (let first = 1; first < 45; first += 3) {
        const party = [0, 1, 2].flatMap((i) => (positions.has(first + i) ? [positions.get(first + i)] : []));
        if (party.length === 3)
          widest.push(Math.max(...party.map((p, i) => distance(p, party[(i + 1) % 3]))));
      }
    });
    return widest.toSorted((a, b) => a - b);
  };
  const together = spreads({ crowds });
  expect(together[together.length >> 1]).toBeLessThan(1.5);
  expect(together.at(-1)).toBeLessThan(4);
});

test('a source lets people appear evenly between its times, inside its area', () => {
  const crowds = [{ id: 'a', count: 40, area: rectangle(1, 1, 4, 4), arrival: { from: 10, to: 30 } }];
  const { result, first } = appearances(projectOf(yard(), { crowds }));
  expect(result).toMatchObject({ status: 'cleared', people: { out: 40 } });
  expect(first.map(({ seconds }) => seconds)).toEqual(Array.from({ length: 40 }, (_, i) => 10 + i / 2));
  expect(first.filter(({ at: [x, y] }) => x < 1 || x > 4 || y < 1 || y > 4)).toEqual([]);
});

test.each([
  ['measured', 1.2, 1.4, 1.9],
  ['measured', 3, 1.4, 1.9],
  ['design', 1.2, 0.9, 1.33],
  ['design', 3, 0.9, 1.33],
])('under %s, occupants leave a %f m entrance at %f to %f persons/(m·s)', (preset, width, least, most) => {
  const buildings = [hall({ occupants: 100, entrances: [{ at: [12, 4], width }] })];
  const { result, first } = appearances(projectOf(yard({ buildings }), { preset }));
  expect(result.status).toBe('cleared');
  const flow = 99 / first.at(-1).seconds / width;
  expect(flow).toBeGreaterThan(least);
  expect(flow).toBeLessThanOrEqual(most);
  expect(first.filter(({ at: [x, y] }) => x > 13.6 || Math.abs(y - 4) > width / 2)).toEqual([]);
});

test('a building without entrances gets a door on its longest wall that faces open ground', () => {
  const buildings = [hall({ outline: rectangle(2, 0, 12, 4), occupants: 10 })];
  const { first } = appearances(projectOf(yard({ buildings }), {}));
  expect(first.filter(({ at: [x, y] }) => Math.abs(x - 7) > 0.9 || y < 4 || y > 5.6)).toEqual([]);
});

const withDoor = (more, scenario = {}, entrance = {}) =>
  projectOf(
    yard({ buildings: [hall({ occupants: 30, entrances: [{ at: [12, 4], ...entrance }] })], ...more }),
    scenario,
  );

test.each([12, 12.02, 12.06, 12.3, 12.5])(
  'occupants do not get past a fence at x = %f before their door',
  (x) => {
    const result = run(
      withDoor({
        walls: [
          {
            id: 'fence',
            line: [
              [x, 0],
              [x, 10],
            ],
            thickness: 0.04,
          },
        ],
      }),
    );
    expect(result.people).toMatchObject({ out: 0, trapped: 30 });
  },
);

test.each([12, 12.1, 12.3])('a gate at x = %f across an entrance counts, meters and locks it', (x) => {
  const gated = (more, events = []) => {
    const walls = [
      [0, 3],
      [5, 10],
    ].map(([from, to]) => ({
      id: `w${from}`,
      line: [
        [x, from],
        [x, to],
      ],
      thickness: 0.02,
    }));
    return run(
      withDoor(
        {
          walls,
          gates: [
            {
              id: 'door',
              line: [
                [x, 3],
                [x, 5],
              ],
              ...more,
            },
          ],
        },
        { events },
      ),
    );
  };
  expect(gated({}, [{ at: 0, close: 'door' }]).people.trapped).toBe(30);
  expect(gated({ direction: 'rightToLeft' }).people.trapped).toBe(30);
  expect(
    gated({}, [
      { at: 0, close: 'door' },
      { at: 40, open: 'door' },
    ]).gates.door.firstSeconds,
  ).toBeGreaterThanOrEqual(40);
  const { door } = gated({ rate: 0.25 }).gates;
  expect(door.leftToRight).toBe(30);
  expect(door.flow).toBeCloseTo(0.25, 2);
});

test('an entrance that is off its building, or wider than its wall, is reported', () => {
  expect(run(withDoor({}, {}, { at: [20, 4] }))).toMatchObject({
    status: 'trapped',
    problems: [{ code: 'drill.blockedEntrance' }, { code: 'drill.trapped' }],
  });
  expect(run(withDoor({}, {}, { width: 40 })).problems).toMatchObject([
    { message: expect.stringContaining('4.00 m') },
  ]);
});

test.each([
  ['measured', 1.9],
  ['design', 1.3],
])('under %s a door nearly keeps its flow when people turn along the facade', (preset, flow) => {
  const buildings = [hall({ outline: rectangle(2, 0, 20, 4), occupants: 150, entrances: [{ at: [7, 4] }] })];
  const { first } = appearances(projectOf(yard({ buildings }), { preset }));
  expect(149 / first.at(-1).seconds / 1.8 / flow).toBeGreaterThan(0.85);
});

test('wide bodies need more room than others', () => {
  const crowd = (profile) => ({
    id: 'a',
    count: 100,
    area: rectangle(1, 1, 6, 6),
    mix: [{ profile, share: 1 }],
  });
  const fits = (profile) => createDrill(projectOf(yard(), { crowds: [crowd(profile)] }), {}).ok;
  expect([fits('adult'), fits('wheelchair')]).toEqual([true, false]);
});

test('occupants wait inside while the street is full', () => {
  const site = yard({
    ...fenceWithDoor(1),
    buildings: [hall({ outline: rectangle(0, 0, 13, 10), occupants: 300 })],
  });
  const events = [
    { at: 0, close: 'door' },
    { at: 90, open: 'door' },
  ];
  const drill = start(projectOf(site, { events }), { until: 85 });
  while (!drill.finished) drill.step();
  expect(drill.headCount()).toMatchObject({ inside: 300, trapped: 0 });
  expect(positionsOf(drill).size).toBeGreaterThan(20);
  expect(positionsOf(drill).size).toBeLessThan(7 * 20);
});

test('occupants of a building that is walled in are trapped, and it is named', () => {
  const buildings = [
    hall({ occupants: 5 }),
    { id: 'ring', outline: rectangle(0, 0, 14, 10), holes: [hall().outline] },
  ];
  expect(run(projectOf(yard({ buildings }), {}))).toMatchObject({
    status: 'trapped',
    people: { trapped: 5 },
    problems: [{ code: 'drill.trapped', subject: 'hall' }],
  });
});

test('`reachableOnly` keeps people out of sealed yards', () => {
  const buildings = [hall({ outline: rectangle(1, 1, 14, 9), holes: [rectangle(2, 2, 13, 8)] })];
  const crowds = [{ id: 'a', count: 100, area: rectangle(0, 0, 30, 10), reachableOnly: true }];
  expect(run(projectOf(yard({ buildings }), { crowds })).status).toBe('cleared');
});

test.each([
  ['drill.offGround', { positions: [[5, 4]] }],
  ['drill.offGround', { positions: [[-5, 4]] }],
  ['drill.noGround', { count: 5, area: rectangle(3, 3, 5, 5) }],
  ['drill.tooManyPeople', { count: 1e9, area: west }],
])('a crowd that cannot be placed is refused with %s', (code, crowd) => {
  const outcome = createDrill(
    projectOf(yard({ buildings: [hall()] }), { crowds: [{ id: 'a', ...crowd }] }),
    {},
  );
  expect(outcome).toMatchObject({ ok: false, problems: [{ severity: 'error', code }] });
});
