import { expect, test } from 'vitest';
import { validateProject } from '../../../shared/project/parse.ts';
import { fairground } from '../../testing/studio.ts';
import { sizeOf } from '../population.ts';
import { placeBy, placementOf, setWaypoints } from './crowd-edits.ts';

const PLACEMENTS = ['count', 'density', 'positions'] as const;

test.each(PLACEMENTS.flatMap((from) => PLACEMENTS.map((to) => [from, to] as const)))(
  'a crowd given by %s can be given by %s, without an error',
  (from, to) => {
    const project = fairground();
    const [crowd] = project.scenarios[0].crowds;
    crowd.arrival = { from: 0, to: 9 };
    for (const placement of [from, to]) placeBy(crowd, placement, sizeOf(crowd), project.site.boundary);
    expect(placementOf(crowd)).toBe(to);
    expect(validateProject(project).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  },
);

test('a count becomes the density that holds as many', () => {
  const [crowd] = fairground().scenarios[0].crowds;
  placeBy(crowd, 'density', 360, []);
  expect(crowd.density).toBe(0.5);
});

test('a route loses its laps with its loop, and goes with its last waypoint', () => {
  const [crowd] = fairground().scenarios[0].crowds;
  const waypoints = [30, 40, 45].map((x) => ({ at: [x, 9] as [number, number], radius: 1 }));
  crowd.route = { waypoints, laps: 3 };
  const laps = [2, 1, 0].map((kept) => {
    setWaypoints(crowd, waypoints.slice(0, kept));
    return crowd.route?.laps;
  });
  expect(laps).toEqual([3, 1, undefined]);
  expect(crowd).not.toHaveProperty('route');
});
