import { expect, test } from 'vitest';
import { rectangle } from '../geometry/shapes.ts';
import { livelySite } from './testing/lively-site.ts';
import { fenceWithDoor, hardCase, projectOf, run, start, turned, yard } from './testing/projects.ts';
import { busyRandomSite } from './testing/random-site.ts';
import { runWatched } from './testing/watch.ts';

const router = 'adaptive';
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);
const codes = ({ problems }) => problems.map(({ code }) => code);

/** Cells of 2 m, far coarser than any opening. */
const COARSE = { adaptive: { resolution: 16 } };

test.each(seeds(6))('on random site %i nobody crosses a wall or stays stuck', (seed) => {
  const project = busyRandomSite(seed);
  if (seed % 2 === 1) project.scenarios[0].parameters = COARSE;
  expect(runWatched(project, { router, until: 400 }).people.inside).toBe(0);
});

test.each(seeds(3))('nor on site %i with daily life, incidents and callbacks', (seed) => {
  const { project, files } = livelySite(seed);
  const { people } = runWatched(project, { router, files, until: 400 });
  expect(people.inside).toBe(people.staying);
});

test.each(['slit', 'small-gate-big-site', 'sealed-yard', 'gates-reopen'])(
  'in the case %s the same people get out as under the field router',
  (name) => {
    const [own, usual] = [{ router }, {}].map((options) => run(hardCase(name), options));
    expect([own.status, own.people]).toEqual([usual.status, usual.people]);
  },
);

test.each([0, 17, 45, 118])(
  'a slit at %i° that is far finer than a cell is taken, though a wide gap lies further off',
  (degrees) => {
    const { walls, gates } = fenceWithDoor(0.45, 0.02);
    walls[1].line[1] = [15, 30];
    const site = yard({ boundary: rectangle(0, 0, 30, 40), walls, gates });
    const crowds = [{ id: 'a', positions: [[3, 2]], speed: 1 }];
    const result = runWatched(turned(projectOf(site, { router, parameters: COARSE, crowds }), degrees));
    expect(result.gates.door.net).toBe(1);
    expect(result.clearanceSeconds).toBeLessThan(1.15 * (Math.hypot(12, 3) + 14));
  },
);

test.each([{ gatesAhead: 1 }, { field: 'centres' }, { measure: 'manhattan', longestSide: 2048 }])(
  'a crowd clears a slanted doorway with %o',
  (adaptive) => {
    const crowds = [{ id: 'a', count: 30, area: rectangle(5, 0, 14, 10) }];
    const project = projectOf(yard(fenceWithDoor(1)), { router, parameters: { adaptive }, crowds });
    expect(runWatched(turned(project, 30), { until: 120 }).status).toBe('cleared');
  },
);

test('in one open hall people take the exit that is nearer to them, and are told that queues are not heeded', () => {
  const exits = [
    { id: 'west', area: rectangle(0, 4, 1, 6) },
    { id: 'east', area: rectangle(29, 4, 30, 6) },
  ];
  const crowds = [
    {
      id: 'a',
      positions: [
        [11, 2],
        [19, 8],
        [20, 2],
      ],
    },
  ];
  const project = projectOf(yard({ exits }), { router, crowds });
  const drill = start(project);
  expect([1, 2].map((id) => drill.person(id)?.target)).toEqual(['west', 'east']);
  expect(drill.person(1)?.route.at(-1)?.[0]).toBeCloseTo(1);
  const result = run(project);
  expect(result.exits).toEqual({ west: { count: 1 }, east: { count: 2 } });
  expect(codes(result)).toContain('drill.unheeded');
  project.scenarios[0].crowds[0].exitChoice = 'nearest';
  expect(codes(run(project))).not.toContain('drill.unheeded');
});
