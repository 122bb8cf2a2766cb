import { expect, test } from 'vitest';
import { rectangle } from '../geometry/shapes.ts';
import { fenceWithDoor, hall, positionsOf, projectOf, run, start, yard } from './testing/projects.ts';
import { appearances } from './testing/watch.ts';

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

test('filling by floor area can leave a walled-in building empty, but never drops stated occupants', () => {
  const outcome = (more, occupants) => {
    const ring = { id: 'ring', outline: rectangle(0, 0, 14, 10), holes: [rectangle(1, 1, 13, 7)], levels: 1 };
    const project = projectOf(yard({ buildings: [hall({ levels: 1, ...more }), ring] }), {
      occupants: { areaPerPerson: 4, ...occupants },
    });
    const { people, problems } = run(project);
    return [people.out, people.trapped, ...problems.map(({ code, subject }) => `${code} ${subject}`)];
  };
  expect(outcome({}, {})).toEqual([17, 10, 'drill.trapped hall']);
  for (const entrances of [[], [{ at: [12, 4] }]])
    expect(outcome({ entrances }, { reachableOnly: true })).toEqual([17, 0, 'drill.leftEmpty hall']);
  expect(outcome({ occupants: 5 }, { reachableOnly: true })).toEqual([17, 5, 'drill.trapped hall']);
});
