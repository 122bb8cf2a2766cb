import { expect, test } from 'vitest';
import { CONFIGURATIONS } from '../cells/configuration.ts';
import { gatesOf, rectangleAt } from '../cells/cover.ts';
import { growRectangles } from '../cells/grow.ts';
import { drawnMap } from '../testing/maps.ts';
import { bothWays, centresOf, graphOf, type Measure } from './graph.ts';
import { createPaths, PathFinder } from './paths.ts';
import { Steering, type Manner } from './steering.ts';

// A hall of 10 × 4 m, and a passage of 2 × 4 m that leads south from its west end.
const hall = Array.from({ length: 4 }, () => '..........');
const cover = growRectangles(drawnMap(...hall, ...hall.map(() => '..########')), CONFIGURATIONS[0], 100);

function solved(measure: Measure) {
  const graph = graphOf(centresOf(cover), gatesOf(cover).flatMap(bothWays), measure);
  const paths = createPaths(graph, 1);
  const finder = new PathFinder(graph, paths);
  finder.solve(0, [{ node: rectangleAt(cover, 1, 1), cost: 0 }]);
  return { graph, paths, metres: finder.potential[0] };
}

function aim(manner: Manner, x: number, y: number) {
  const { graph, paths } = solved('navigable');
  const steering = new Steering(manner);
  steering.begin(x, y);
  steering.follow(graph, paths, 0, 0);
  steering.towards(0.5, 0);
  return [x + steering.dx, y + steering.dy].map((value) => Number(value.toFixed(6)));
}

test('the three measures go round the block, straight, and round the corner', () => {
  expect(solved('manhattan').metres).toBe(8);
  expect(solved('euclidean').metres).toBeCloseTo(Math.hypot(4, 4));
  expect(solved('navigable').metres).toBeCloseTo(Math.hypot(3, 2) + Math.hypot(1, 2));
});

test('within a gate’s coverage the field leads straight on, and outside it to the nearer end', () => {
  expect(aim({ field: 'coverage', gatesAhead: 1 }, 1.5, 7)).toEqual([1.5, 4]);
  expect(aim({ field: 'coverage', gatesAhead: 1 }, 8, 7)).toEqual([1.9, 4]);
});

test('the simpler field leads everybody to the gate’s centre', () => {
  expect(aim({ field: 'centres', gatesAhead: 8 }, 1.5, 7)).toEqual([1, 4]);
  expect(aim({ field: 'centres', gatesAhead: 8 }, 8, 7)).toEqual([1, 4]);
});

test('whoever looks further heads for the goal once it is in sight', () => {
  expect(aim({ field: 'coverage', gatesAhead: 8 }, 1.5, 7)).toEqual([0.5, 0]);
  expect(aim({ field: 'coverage', gatesAhead: 8 }, 8, 7)).toEqual([1.9, 4]);
});
