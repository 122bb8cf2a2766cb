import { expect, test } from 'vitest';
import { succeed } from '../../../shared/problems/problem.ts';
import { CLEARED, openStudio, refusal } from '../../testing/studio.ts';

const outline = {
  frames: 21,
  seconds: 20,
  framesPerSecond: 1,
  chunks: [
    { firstFrame: 0, frames: 10, offset: 100, length: 50 },
    { firstFrame: 10, frames: 11, offset: 150, length: 50 },
  ],
};

/** In Results, just after a drill. The first request to open its recording is the replay's. */
async function justEnded() {
  const opened = await openStudio({ autoplay: true });
  await opened.host.reply('drill.run', succeed(CLEARED));
  await opened.run('workspace.results');
  return opened;
}

test('a move made before the recording is open is carried out once it is', async () => {
  const { host, run } = await justEnded();
  await run('timeline.start');
  await host.reply('recording.open', succeed({ outline }), 0);
  expect(host.asked('recording.chunk')).toMatchObject([{ offset: 100 }]);
});

test('Play before the recording is open plays it, and starts no drill', async () => {
  const { host, state, run } = await justEnded();
  await run('drill.play');
  await host.reply('recording.open', succeed({ outline }), 0);
  expect(state().replay?.playing).toBe(true);
  expect(host.asked('drill.run')).toHaveLength(1);
  await run('drill.play');
  expect(state().replay?.playing).toBe(false);
});

test('Play runs the drill afresh if the recording does not open', async () => {
  const { host, run } = await justEnded();
  await run('drill.play');
  await host.reply('recording.open', refusal('recording.damaged'), 0);
  expect(host.asked('drill.run')).toHaveLength(2);
});

test('a move that waited for a damaged recording says why it cannot be made', async () => {
  const { host, state, run } = await justEnded();
  await run('timeline.start');
  await host.reply('recording.open', refusal('recording.damaged'), 0);
  expect(state().dialog).toMatchObject({ problems: [{ code: 'recording.damaged' }] });
});

test('a damaged recording raises no dialog until a move is tried', async () => {
  const { host, state, run } = await justEnded();
  await host.reply('recording.open', refusal('recording.damaged'), 0);
  expect(state().dialog).toBeNull();
  await run('timeline.start');
  expect(state().dialog).toMatchObject({ problems: [{ code: 'recording.damaged' }] });
});
