import { expect, test } from 'vitest';
import { rectangle, type Point } from '../geometry/shapes.ts';
import { scenarioSchema } from '../project/scenario.ts';
import type { Figure } from './figure.ts';
import { around, enclosedBy, indexFigures, pickAmong } from './pick.ts';
import { path } from './testing/sites.ts';

const { crowds } = scenarioSchema.parse({
  id: 'base',
  crowds: [
    { id: 'everywhere', area: rectangle(2, 2, 94, 98) },
    { id: 'field', area: rectangle(10, 10, 40, 40) },
    { id: 'front', area: rectangle(20, 20, 30, 30) },
    { id: 'staff', positions: [[70, 70]] },
    { id: 'nowhere' },
  ],
});

const search = indexFigures([
  { kind: 'boundary', item: { id: 'boundary', area: rectangle(0, 0, 100, 100) } },
  { kind: 'wall', item: { id: 'fence', line: path(50, 0, 50, 40) } },
  { kind: 'gate', item: { id: 'main', line: path(50, 40, 50, 42) } },
  { kind: 'exit', item: { id: 'east', area: rectangle(95, 0, 100, 100) } },
  {
    kind: 'obstacle',
    item: { id: 'ring', outline: rectangle(60, 10, 80, 30), holes: [rectangle(65, 15, 75, 25)] },
  },
  ...crowds.map((item): Figure => ({ kind: 'crowd', item })),
]);

test.each<[Point, string | undefined]>([
  [[50.3, 40.1], 'main'],
  [[50.3, 20], 'fence'],
  [[97, 50], 'east'],
  [[25, 25], 'front'],
  [[15, 15], 'field'],
  [[70, 70], 'staff'],
  [[2.2, 60], 'everywhere'],
  [[62, 20], 'ring'],
  [[70, 20], undefined],
  [[0.2, 60], 'boundary'],
  [[60, 60], undefined],
])('a click at %j picks %s', (at, id) => {
  expect(pickAmong(search(around(at, 0.5)), at, 0.5, 10_000)?.item.id).toBe(id);
});

test('a box takes only what lies wholly inside it', () => {
  expect(enclosedBy(search, [15, 15, 55, 45]).map(({ item }) => item.id)).toEqual(['main', 'front']);
});
