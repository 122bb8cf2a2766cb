import { expect, test } from 'vitest';
import { distance } from '../geometry/measure.ts';
import { rectangle } from '../geometry/shapes.ts';
import { createDrill } from './create.ts';
import { fenceWithDoor, hall, positionsOf, projectOf, run, start, yard } from './testing/projects.ts';
import { appearances, runWatched } from './testing/watch.ts';

const west = rectangle(0, 0, 12, 10);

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
