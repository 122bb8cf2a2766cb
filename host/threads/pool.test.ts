import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { build, musterJson } from '../../cli/testing/muster.ts';
import { WALKERS } from '../../shared/crowd/walkers.ts';
import { amongBlocks } from '../../shared/drill/testing/blocks.ts';
import { everything } from '../../shared/drill/testing/everything.ts';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { ROUTERS } from '../../shared/navigation/routers.ts';
import { scratch } from '../projects/testing/scratch.ts';

// Threads start from the built bundle.
beforeAll(() => build('node'));

test('with every feature in use, the number of threads changes nothing', async () => {
  const folder = scratch();
  writeFileSync(join(folder, 'project.json'), JSON.stringify(everything()));
  const runWith = async (threads) => {
    const words = ['run', '.', '--threads', threads, '--trajectories', 'paths.txt'];
    const { answer, stderr } = await musterJson(folder, ...words);
    expect(stderr).not.toContain('thread ended');
    return { result: { ...answer, timing: null }, paths: readFileSync(join(folder, 'paths.txt')) };
  };
  const one = await runWith('1');
  expect(one.result.people).toMatchObject({ placed: 2260, sheltered: 40 });
  for (const threads of ['2', '5']) {
    const many = await runWith(threads);
    expect(many.result).toEqual(one.result);
    expect(many.paths.equals(one.paths)).toBe(true);
  }
});

test('nor on a site so large that routes are marched beside the ticks, and dropped when an exit closes', async () => {
  const project = amongBlocks({ count: 2000, area: rectangle(0, 0, 40, 40) });
  project.scenarios[0].events = [
    { at: 3.4, close: 'near' },
    { at: 6.1, open: 'near' },
  ];
  const folder = scratch({ 'project.json': JSON.stringify(project) });
  const runWith = async (threads) => {
    await musterJson(
      folder,
      'run',
      '.',
      '--threads',
      threads,
      '--until',
      '12',
      '--trajectories',
      'paths.txt',
    );
    return readFileSync(join(folder, 'paths.txt'));
  };
  expect((await runWith('3')).equals(await runWith('1'))).toBe(true);
});

const lively = () => {
  const project = everything();
  const [scenario] = project.scenarios;
  scenario.events.push({ at: 3, incident: { centre: [15, 30], radius: 4 } });
  Object.assign(scenario, {
    dailyLife: { count: 50 },
    response: { shares: { flee: 5, shelter: 1, watch: 1, respond: 1 } },
  });
  return project;
};

const MODELS = [
  ...WALKERS.map(({ name }) => ['--walker', name]),
  ...ROUTERS.slice(1).map(({ name }) => ['--router', name]),
];

test.each(MODELS)('nor does it with an incident and daily life, under %s %s', async (...model) => {
  const folder = scratch({ 'project.json': JSON.stringify(lively()) });
  const runWith = async (threads) => {
    const { answer } = await musterJson(
      folder,
      'run',
      '.',
      '--threads',
      threads,
      '--until',
      '8',
      '--trajectories',
      'paths.txt',
      ...model,
    );
    expect(answer.status).toBe('stopped');
    return readFileSync(join(folder, 'paths.txt'));
  };
  expect((await runWith('3')).equals(await runWith('1'))).toBe(true);
});

test('nor when people have goals of their own', async () => {
  const project = everything();
  const [scenario] = project.scenarios;
  for (const crowd of scenario.crowds) crowd.goals = { area: project.site.boundary };
  const folder = scratch({ 'project.json': JSON.stringify(project) });
  const runWith = async (threads) => {
    const words = ['--router', 'adaptive', '--until', '12', '--trajectories', 'paths.txt'];
    const { answer } = await musterJson(folder, 'run', '.', '--threads', threads, ...words);
    expect(answer.ownGoals.count).toBeGreaterThan(0);
    return readFileSync(join(folder, 'paths.txt'));
  };
  expect((await runWith('3')).equals(await runWith('1'))).toBe(true);
});
