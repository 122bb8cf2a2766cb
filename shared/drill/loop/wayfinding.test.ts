import { expect, test, vi } from 'vitest';
import { rectangle } from '../../geometry/shapes.ts';
import { amongBlocks } from '../testing/blocks.ts';
import { start } from '../testing/projects.ts';

function play(project, until) {
  const drill = start(project, { until });
  const adopted = vi.spyOn(drill.staging.simulation.wayfinding.planner, 'adoptDrafts');
  while (!drill.finished) drill.step();
  return { ...drill.result(), adoptions: adopted.mock.calls.length };
}

const bySouth = { count: 400, area: rectangle(0, 0, 15, 15) };

test('drafted routes lead people away from a queue', () => {
  const { exits, adoptions } = play(amongBlocks(bySouth), 110);
  expect(adoptions).toBeGreaterThan(20);
  expect(exits.near.count).toBeGreaterThan(50);
  expect(exits.far.count).toBeGreaterThan(100);
});

test('everybody turns from an exit that closes while routes are drafted', () => {
  for (const at of [1.3, 2.3]) {
    const project = amongBlocks({ ...bySouth, count: 250, speed: 1.5 });
    project.scenarios[0].events = [{ at, close: 'near' }];
    const { exits, adoptions } = play(project, 75);
    expect([exits.near.count, exits.far.count]).toEqual([0, 250]);
    expect(adoptions).toBeGreaterThan(0);
  }
});
