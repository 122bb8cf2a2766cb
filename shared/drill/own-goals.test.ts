import { expect, test } from 'vitest';
import { distance } from '../geometry/measure.ts';
import { rectangle, type Point } from '../geometry/shapes.ts';
import { createDrill } from './create.ts';
import { fenceWithDoor, projectOf, run, start, yard } from './testing/projects.ts';
import { busyRandomSite } from './testing/random-site.ts';
import { runWatched } from './testing/watch.ts';

const withCrowd = (site, crowd, more = {}) =>
  projectOf(site, { router: 'adaptive', crowds: [{ id: 'a', ...crowd }], ...more });

/** The result, and where each person was last seen. */
function journeys(project) {
  const ends: Point[] = [];
  const result = runWatched(project, { until: 200 }, (_, positions) =>
    positions.forEach((at, id) => (ends[id - 1] = at)),
  );
  return { result, ends };
}

test('given points are dealt out in turn, and reaching one counts as out, by no exit', () => {
  const points: Point[] = [
    [25, 1],
    [1, 9.95],
    [29.5, 8],
  ];
  const { result, ends } = journeys(
    withCrowd(yard(fenceWithDoor(1)), { count: 7, area: rectangle(5, 2, 10, 8), goals: { points } }),
  );
  expect(result).toMatchObject({
    status: 'cleared',
    people: { out: 7 },
    ownGoals: { count: 7 },
    exits: { east: { count: 0 } },
  });
  ends.forEach((end, person) => expect(distance(end, points[person % 3])).toBeLessThan(1.3));
});

test('goals that are drawn spread over their area, on a site without exits too', () => {
  const crowd = { count: 40, area: rectangle(0, 0, 8, 10), goals: { area: rectangle(15, 0, 30, 10) } };
  const { result, ends } = journeys(withCrowd(yard({ exits: [] }), crowd));
  expect(result.status).toBe('cleared');
  const xs = ends.map(([x]) => x);
  expect(Math.min(...xs)).toBeGreaterThan(13.8);
  expect(Math.max(...xs) - Math.min(...xs)).toBeGreaterThan(10);
});

test('a goal just behind a thin fence is reached by way of the door', () => {
  const project = withCrowd(yard(fenceWithDoor(1, 0.02)), {
    positions: [[14.7, 1]],
    goals: { points: [[15.3, 1]] },
  });
  expect(start(project).person(1)?.route.at(-1)?.[0]).toBeGreaterThan(15);
  expect(run(project)).toMatchObject({ status: 'cleared', gates: { door: { net: 1 } } });
});

test('whoever is shut off from their own goal is trapped, unless the gate opens again', () => {
  const crowd = {
    positions: [
      [2, 2],
      [2, 8],
    ],
    goals: {
      points: [
        [25, 5],
        [10, 5],
      ],
    },
  };
  const shut = { at: 2, close: 'door' };
  const result = run(withCrowd(yard(fenceWithDoor(1)), crowd, { events: [shut] }));
  expect(result).toMatchObject({ status: 'trapped', people: { out: 1, trapped: 1 } });
  expect(result.problems.at(-1)?.message).toContain('cannot reach their own goal');
  const reopened = run(
    withCrowd(yard(fenceWithDoor(1)), crowd, { events: [shut, { at: 40, open: 'door' }] }),
  );
  expect(reopened.status).toBe('cleared');
  expect(reopened.clearanceSeconds).toBeGreaterThan(40);
});

test.each([0, 3, 4, 5])('on random site %i everybody reaches their goal or is trapped', (seed) => {
  const project = busyRandomSite(seed);
  for (const crowd of project.scenarios[0].crowds) crowd.goals = { area: project.site.boundary };
  const { people, ownGoals } = runWatched(project, { router: 'adaptive', until: 400 });
  expect(people).toMatchObject({ inside: 0, out: ownGoals?.count });
  expect(people.out).toBeGreaterThan(10);
});

test.each([
  ['drill.ownGoals', { points: [[20, 5]] }, { router: 'field' }],
  ['drill.ownGoals', { points: [[20, 5]] }, { walker: 'continuum' }],
  ['drill.goalOffGround', { points: [[7, 5]] }, {}],
  ['drill.goalOffGround', { area: rectangle(6, 4, 8, 6) }, {}],
  ['project.offSite', { points: [[50, 5]] }, {}],
  ['project.crowdGoals', {}, {}],
])('%s refuses the goals %j with %j', (code, goals, options) => {
  const site = yard({ obstacles: [{ id: 'pond', outline: rectangle(5, 3, 9, 7) }] });
  const { ok, problems } = createDrill(withCrowd(site, { positions: [[2, 2]], goals }), options);
  expect(ok).toBe(false);
  expect(problems.filter(({ severity }) => severity === 'error')).toMatchObject([{ code }]);
});
