import { expect, test } from 'vitest';
import { projectOf, run, turned } from '../../drill/testing/projects.ts';
import { rectangle } from '../../geometry/shapes.ts';

const exit = (x, y) => [{ id: 'exit', area: rectangle(x, y, x + 1, y + 1) }];
const metresWalked = (site, from, degrees) =>
  run(turned(projectOf(site, { crowds: [{ id: 'one', positions: [from], speed: 1 }] }), degrees))
    .clearanceSeconds;

test.each([0, 13, 30, 45, 77, 160])('turned by %i°, routes are within 1.5 % of the shortest', (degrees) => {
  const open = { boundary: rectangle(0, 0, 400, 300), exits: exit(390, 290) };
  const across = metresWalked(open, [10, 10], degrees) / Math.hypot(380, 280);

  const block = { id: 'block', outline: rectangle(20, 0, 60, 40) };
  const round = { boundary: rectangle(0, 0, 80, 60), obstacles: [block], exits: exit(74, 4) };
  const around = metresWalked(round, [6, 5], degrees) / (2 * Math.hypot(13.9, 35.2) + 40.2);

  for (const ratio of [across, around]) {
    expect(ratio).toBeGreaterThan(0.999);
    expect(ratio).toBeLessThan(1.015);
  }
});

test('someone exactly between two equal ways takes one', () => {
  const site = {
    boundary: rectangle(0, 0, 21, 20),
    obstacles: [{ id: 'block', outline: rectangle(5, 8, 16, 10) }],
    exits: exit(10, 18),
  };
  expect(metresWalked(site, [10.5, 7.7], 0)).toBeLessThan(19);
});
