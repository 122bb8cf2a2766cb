import { expect, test } from 'vitest';
import { succeed } from '../../shared/problems/problem.ts';
import { resultOf } from '../store/selectors.ts';
import { CLEARED, openStudio, refusal } from '../testing/studio.ts';
import { removeIncident } from '../drill/incidents/actions.ts';
import { chooseScenario, editScenario } from './scenarios.ts';

const clearedAfter = (seconds: number) => ({ ...CLEARED, clearanceSeconds: seconds });

test('each scenario keeps its result, curve and problems, which come back when it is chosen', async () => {
  const { studio, host, state, run } = await openStudio({ autoplay: true });
  const points = [{ seconds: 1, ...CLEARED.people }];
  const { problems } = refusal('drill.jam');
  host.emit('drill.curve', { job: host.asked('drill.run')[0].job, points });
  await host.reply('drill.run', succeed(clearedAfter(60), problems));

  chooseScenario(studio, 1);
  expect([resultOf(state()), studio.playback.curve(), state().reports.drill]).toEqual([undefined, [], []]);
  await run('drill.play');
  chooseScenario(studio, 0);
  await host.reply('drill.run', succeed(clearedAfter(90)));
  expect(resultOf(state())?.result.clearanceSeconds).toBe(60);

  chooseScenario(studio, 1);
  expect(resultOf(state())?.result.clearanceSeconds).toBe(90);
  chooseScenario(studio, 0);
  expect([studio.playback.curve(), state().reports.drill]).toEqual([points, problems]);
});

test('variants have names of their own, and never inherit a deleted one’s result', async () => {
  const { studio, host, project, state, run } = await openStudio();
  await run('drill.addScenario');
  await run('drill.addScenario');
  expect(
    project()
      .scenarios.map(({ name }) => name)
      .slice(2),
  ).toEqual(['day (variant 2)', 'day (variant 3)']);
  chooseScenario(studio, 2);
  await run('drill.play');
  await host.reply('drill.run', succeed(CLEARED));
  await run('drill.deleteScenario');
  chooseScenario(studio, 0);
  await run('drill.addScenario');
  expect(resultOf(state())).toBeUndefined();
});

test('running the remaining scenarios skips those whose results are fresh', async () => {
  const { studio, host, run } = await openStudio({ autoplay: true });
  await host.reply('drill.run', succeed(CLEARED));
  await run('drill.addScenario');
  await run('drill.runVariants');
  for (let i = 0; i < 2; i++) await host.reply('drill.run', succeed(CLEARED));
  editScenario(studio, 'Seed', (scenario) => void (scenario.seed = 2));
  await run('drill.runVariants');
  expect(host.asked('drill.run').map(({ options, pace }) => `${options.scenario} ${pace}`)).toEqual([
    'day 1',
    'night max',
    'day-2 max',
    'day-2 max',
  ]);
});

test.each(['job.cancelled', 'callback.threw'])('the series ends with %s', async (code) => {
  const { host, run } = await openStudio();
  await run('drill.runVariants');
  await host.reply('drill.run', refusal(code));
  expect(host.asked('drill.run')).toHaveLength(1);
});

test('removing an incident keeps whatever else its event does', async () => {
  const { studio, project } = await openStudio();
  const before = project().scenarios[0].events;
  editScenario(studio, 'Incidents', ({ events }) => {
    events[0].incident = { centre: [1, 1], radius: 5 };
    events.push({ at: 20, incident: { centre: [1, 1], radius: 5 } });
  });
  for (const index of [2, 0]) removeIncident(studio, index);
  expect(project().scenarios[0].events).toEqual(before);
});
