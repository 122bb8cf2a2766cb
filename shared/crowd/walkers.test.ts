import { describe, expect, test } from 'vitest';
import { createDrill } from '../drill/create.ts';
import { fenceWithDoor, positionsOf, projectOf, run, start, yard } from '../drill/testing/projects.ts';
import { busyRandomSite } from '../drill/testing/random-site.ts';
import { runWatched } from '../drill/testing/watch.ts';
import { rectangle } from '../geometry/shapes.ts';
import { ROUTERS } from '../navigation/routers.ts';
import { WALKERS } from './walkers.ts';

const crowd = (id, count, box, more = {}) => ({ id, count, area: rectangle(...box), ...more });

const pairs = WALKERS.flatMap(({ name, router }) =>
  (router ? ROUTERS.slice(0, 1) : ROUTERS).map((other) => [name, other.name]),
);

const corner = {
  boundary: [
    [0, 0],
    [12, 0],
    [12, 12],
    [10, 12],
    [10, 2],
    [0, 2],
  ],
  exits: [{ id: 'north', area: rectangle(10, 11, 12, 12) }],
};

describe.each(pairs)('%s with %s', (walker, router) => {
  // Only a cell keeps the people of the `cell` walker apart.
  const options = { walker, router, mayOverlap: walker === 'cell' };

  test('walks at the free speed when alone', () => {
    const { clearanceSeconds } = run(
      projectOf(yard(), { crowds: [{ id: 'one', positions: [[3, 5]], speed: 1.3 }] }),
      { walker, router },
    );
    expect(clearanceSeconds).toBeGreaterThanOrEqual(20);
    expect(clearanceSeconds).toBeLessThan(21.5);
  });

  test.each([
    ['a doorway', projectOf(yard(fenceWithDoor(1)), { crowds: [crowd('all', 40, [8, 0, 14, 10])] })],
    ['a corner', projectOf(corner, { crowds: [crowd('all', 20, [0, 0, 8, 2])] })],
  ])('clears %s, within the walls', (_, project) => {
    expect(runWatched(project, { ...options, until: 200 }).status).toBe('cleared');
  });

  test.each([1, 2])('leaves nobody stuck on random site %d', (seed) => {
    expect(runWatched(busyRandomSite(seed), { ...options, until: 600 }).people.inside).toBe(0);
  });
});

describe('social', () => {
  const door = (speed, parameters = {}) =>
    projectOf(yard(fenceWithDoor(1)), {
      walker: 'social',
      parameters: { social: parameters },
      crowds: [crowd('all', 120, [2, 0, 14, 10], { speed })],
    });
  const seconds = (project, seeds) =>
    seeds.reduce((sum, seed) => sum + run(project, { seed }).clearanceSeconds, 0);

  test('is slower through a door when people want to be faster, and that is friction’s doing', () => {
    expect(seconds(door(8), [1, 2, 3, 4, 5])).toBeGreaterThan(1.05 * seconds(door(2.5), [1, 2, 3, 4, 5]));
    expect(seconds(door(8, { friction: 0 }), [1])).toBeLessThan(
      0.7 * seconds(door(2.5, { friction: 0 }), [1]),
    );
  });

  test('stays steady, squeezed, when a crowd presses on a closed gate', () => {
    const project = door(5, { patience: 1000 });
    project.scenarios[0].events.push({ at: 0, close: 'door' }, { at: 500, open: 'door' });
    const drill = start(project, { until: 20 });
    const last = [];
    while (!drill.finished) {
      drill.step();
      if (drill.seconds > 19.88) last.push(positionsOf(drill));
    }
    const jolts = [...last[0].keys()].map((id) =>
      Math.hypot(
        ...[0, 1].map((axis) => last[0].get(id)[axis] - 2 * last[1].get(id)[axis] + last[2].get(id)[axis]),
      ),
    );
    const places = [...positionsOf(drill).values()];
    const gaps = places.flatMap((p, i) =>
      places.slice(0, i).map((q) => Math.hypot(p[0] - q[0], p[1] - q[1])),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(0.35);
    expect(Math.min(...gaps)).toBeLessThan(0.55);
    // A step that is too long for such forces would set the whole crowd trembling.
    expect(jolts.toSorted((a, b) => a - b)[108]).toBeLessThan(0.003);
  });
});

describe('continuum', () => {
  const twoWay = {
    boundary: rectangle(0, 0, 60, 10),
    exits: [
      { id: 'east', area: rectangle(59, 0, 60, 10) },
      { id: 'west', area: rectangle(0, 0, 1, 10) },
    ],
  };

  /** 1 if each half metre across the corridor has people of one way only; about 0.1 if they are mixed. */
  function order(parameters) {
    const crowds = [
      crowd('eastward', 200, [2, 0, 22, 10], { exits: ['east'] }),
      crowd('westward', 200, [38, 0, 58, 10], { exits: ['west'] }),
    ];
    const drill = start(
      projectOf(twoWay, { walker: 'continuum', parameters: { continuum: parameters }, crowds }),
      { until: 16 },
    );
    while (!drill.finished) drill.step();
    const strips = Array.from({ length: 20 }, () => [0, 0]);
    for (const [id, [x, y]] of positionsOf(drill))
      if (x > 24 && x < 36) strips[Math.floor(2 * y)][id > 200 ? 1 : 0]++;
    const used = strips.filter(([a, b]) => a + b > 0);
    expect(
      Math.min(...[0, 1].map((way) => used.reduce((sum, strip) => sum + strip[way], 0))),
    ).toBeGreaterThan(60);
    return (
      used.reduce((sum, [a, b]) => sum + (a - b) ** 2 / (a + b), 0) /
      used.reduce((sum, [a, b]) => sum + a + b, 0)
    );
  }

  test('forms lanes in counterflow, because cost depends on the flow', () => {
    expect(order({})).toBeGreaterThan(0.85);
    expect(order({ slowest: 1 })).toBeLessThan(0.5);
  });

  test('takes a detour round a jam, and begins it long before', () => {
    const site = {
      boundary: rectangle(0, 0, 50, 30),
      exits: [{ id: 'east', area: rectangle(49, 14, 50, 16) }],
    };
    const crowds = [
      { id: 'one', positions: [[3, 15.3]], speed: 1.3 },
      crowd('jam', 150, [22, 10, 30, 20], { delay: 1000 }),
    ];
    const drill = start(projectOf(site, { walker: 'continuum', crowds }));
    const offAt = (x) => {
      while (positionsOf(drill).get(1)[0] < x) drill.step();
      return Math.abs(positionsOf(drill).get(1)[1] - 15);
    };
    expect(offAt(13)).toBeGreaterThan(2);
    expect(offAt(26)).toBeGreaterThan(4.8);
  });
});

describe('cell', () => {
  test('keeps a queue to one person a cell', () => {
    const events = [
      { at: 0, close: 'door' },
      { at: 500, open: 'door' },
    ];
    const drill = start(
      projectOf(yard(fenceWithDoor(1)), {
        walker: 'cell',
        events,
        crowds: [crowd('all', 100, [0, 0, 14, 10])],
      }),
      { until: 30 },
    );
    while (!drill.finished) drill.step();
    const cells = new Set(
      [...positionsOf(drill).values()].map(([x, y]) => `${Math.floor(2 * x)} ${Math.floor(2 * y)}`),
    );
    expect(cells.size).toBeGreaterThan(90);
  });

  test('turns gradually, at its rate', () => {
    const events = [{ at: 2, close: 'east' }];
    const site = yard({ exits: [...yard().exits, { id: 'west', area: rectangle(0, 0, 1, 10) }] });
    const seconds = (turnRate) =>
      run(
        projectOf(site, {
          walker: 'cell',
          parameters: { cell: { turnRate } },
          events,
          crowds: [{ id: 'one', positions: [[18, 5]], speed: 1 }],
        }),
      ).clearanceSeconds;
    expect(seconds(90) - seconds(720)).toBeGreaterThan(1);
  });
});

describe('parameters', () => {
  const problemsOf = (scenario) =>
    createDrill(projectOf(yard(), { crowds: [crowd('all', 1, [1, 1, 5, 5])], ...scenario }), {}).problems;

  test.each([
    [{ parameters: { headway: { timegap: 1 } } }, 'drill.badParameter'],
    [{ parameters: { headway: { timeGap: 0 } } }, 'drill.badParameter'],
    [{ parameters: { headway: { timeGap: 'long' } } }, 'drill.badParameter'],
    [{ parameters: { headway: { constructor: 1 } } }, 'drill.badParameter'],
    [{ parameters: { headway: { timeGap: 2 } } }, 'drill.unvalidated'],
    [{ walker: 'social' }, 'drill.unvalidated'],
  ])('%j gets %s', (scenario, code) => expect(problemsOf(scenario)).toMatchObject([{ code }]));

  test('those of another walker, and the design preset, get no warning', () => {
    expect(problemsOf({ preset: 'design', parameters: { social: { mass: 70 } } })).toEqual([]);
  });
});
