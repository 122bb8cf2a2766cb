import { expect, test, vi } from 'vitest';
import type { Snapshot } from '../../shared/drill/result.ts';
import { succeed } from '../../shared/problems/problem.ts';
import { isOnShowStale } from '../results/selectors.ts';
import { CLEARED, openStudio, refusal } from '../testing/studio.ts';
import { edit } from './edit.ts';

const snapshotAt = (seconds: number): Snapshot => ({
  seconds,
  people: CLEARED.people,
  origin: [0, 0],
  positions: new Float32Array(),
  speeds: new Uint8Array(),
  exits: {},
  gates: {},
  closed: [],
});

test('a speed chosen during a pause waits for play', async () => {
  const { host, run } = await openStudio({ autoplay: true });
  for (const id of ['drill.play', 'drill.speed.max', 'drill.play']) await run(id);
  expect(host.asked('drill.run')).toMatchObject([{ pace: 1, options: { scenario: 'day' } }]);
  expect(host.asked('drill.pace').map(({ pace }) => pace)).toEqual([0, 0, 'max']);
});

test('snapshots and curve points reach the playback without touching the store', async () => {
  const { studio, host } = await openStudio({ autoplay: true });
  const [{ job }] = host.asked('drill.run');
  host.emit('drill.snapshot', { job, snapshot: snapshotAt(0) });
  const onChange = vi.fn();
  studio.store.subscribe(onChange);
  for (let seconds = 1; seconds <= 50; seconds++) {
    host.emit('drill.snapshot', { job, snapshot: snapshotAt(seconds) });
    host.emit('drill.curve', { job, points: [{ seconds, ...CLEARED.people }] });
  }
  expect(studio.playback.latest()?.seconds).toBe(50);
  expect(studio.playback.curve()).toHaveLength(50);
  expect(onChange).not.toHaveBeenCalled();
});

test('a restart cancels the old drill and ignores whatever it still sends', async () => {
  const { studio, host, state, run } = await openStudio({ autoplay: true });
  await run('drill.restart');
  const [old, current] = host.asked('drill.run');
  host.emit('drill.snapshot', { job: old.job, snapshot: snapshotAt(9) });
  await host.reply('drill.run', succeed(CLEARED), 0);
  expect(host.asked('job.cancel')).toEqual([{ job: old.job }]);
  expect(studio.playback.latest()).toBeNull();
  expect(state()).toMatchObject({ last: null, run: { job: current.job } });
});

test('a result is stale exactly while its own inputs differ', async () => {
  const { studio, host, state, run } = await openStudio({ autoplay: true });
  await host.reply('drill.run', succeed(CLEARED));
  edit(studio, 'Other things', (project) => {
    project.name = 'Renamed';
    project.scenarios[1].seed = 5;
    project.scenarios[0].name = 'By day';
    project.scenarios[0].crowds[0].name = 'Guests';
    delete project.site.buildings[0].name;
    project.site.attribution.push('A survey');
  });
  expect(isOnShowStale(state())).toBe(false);
  edit(studio, 'Seed', ({ scenarios }) => void (scenarios[0].seed = 5));
  expect(isOnShowStale(state())).toBe(true);
  await run('edit.undo');
  expect(isOnShowStale(state())).toBe(false);
  edit(studio, 'Remove', ({ site }) => void site.buildings.shift());
  expect(isOnShowStale(state())).toBe(true);
  await run('edit.undo');
  expect(isOnShowStale(state())).toBe(false);
});

test('an edit made while the drill ran makes its result stale from the start', async () => {
  const { studio, host, state } = await openStudio({ autoplay: true });
  edit(studio, 'Count', ({ scenarios }) => void (scenarios[0].crowds[0].count = 5000));
  await host.reply('drill.run', succeed(CLEARED));
  expect(isOnShowStale(state())).toBe(true);
});

test('a problem that both the reply and its result carry counts once', async () => {
  const { host, state } = await openStudio({ autoplay: true });
  const { problems } = refusal('drill.noRoute');
  await host.reply('drill.run', succeed({ ...CLEARED, problems }, problems));
  expect(state().reports.drill).toEqual(problems);
});

test('a drill whose process died is reported, and gives no result', async () => {
  const { host, state } = await openStudio({ autoplay: true });
  await host.reply('drill.run', refusal('job.crashed'));
  expect(state()).toMatchObject({
    run: null,
    last: null,
    dock: 'problems',
    notice: { tone: 'error', offer: 'drill.restart' },
    reports: { drill: [{ code: 'job.crashed' }] },
  });
});
