import { expect, test } from 'vitest';
import { rectangle, type Point } from '../../shared/geometry/shapes.ts';
import { completeProject } from '../../shared/project/project.ts';
import { pickOnGround } from './pick.ts';

const { site, scenarios } = completeProject({
  format: 1,
  site: {
    boundary: rectangle(0, 0, 100, 100),
    walls: [
      {
        id: 'fence',
        line: [
          [50, 0],
          [50, 40],
        ],
        thickness: 0.05,
      },
    ],
    gates: [
      {
        id: 'main',
        line: [
          [50, 40],
          [50, 42],
        ],
      },
    ],
    exits: [{ id: 'east', area: rectangle(95, 0, 100, 100) }],
  },
  scenarios: [
    {
      id: 'base',
      crowds: [
        { id: 'everywhere', count: 1, area: rectangle(2, 2, 98, 98) },
        { id: 'field', count: 1, area: rectangle(10, 10, 40, 40) },
        { id: 'front', count: 1, area: rectangle(20, 20, 30, 30) },
        { id: 'staff', positions: [[70, 70]] },
      ],
    },
  ],
});

test.each<[Point, string | undefined]>([
  [[50.3, 40.1], 'main'],
  [[50.3, 20], 'fence'],
  [[97, 50], 'east'],
  [[25, 25], 'front'],
  [[15, 15], 'field'],
  [[70, 70], 'staff'],
  [[2.2, 60], 'everywhere'],
  [[60, 60], undefined],
])('a click at %j picks %s', (at, id) => {
  expect(pickOnGround(site, scenarios[0].crowds, at, 0.5)?.id).toBe(id);
});
