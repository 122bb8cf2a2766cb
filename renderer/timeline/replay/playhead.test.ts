import { expect, test } from 'vitest';
import { succeed } from '../../../shared/problems/problem.ts';
import { refusal, settle } from '../../testing/studio.ts';
import { Playhead } from './playhead.ts';

/** One person, at x = seconds, in a recording whose last frame comes early. */
function setUp() {
  const [asked, shown, failures] = [[], [], []];
  const frame = (number) => {
    const seconds = Math.min(20.1, number / 2.5);
    asked.push(number);
    const snapshot = { seconds, positions: Float32Array.of(seconds, 0), speeds: Uint8Array.of(50) };
    return Promise.resolve(number === 13 ? refusal('recording.damaged') : succeed(snapshot));
  };
  const playhead = new Playhead(
    { frames: 52, seconds: 20.1, framesPerSecond: 2.5 },
    { frame, close() {} },
    {
      show: ({ positions }) => shown.push(Number(positions[0].toFixed(2))),
      fail: (problems) => failures.push(problems),
    },
  );
  return { playhead, asked, shown, failures };
}

test('a fast drag skips to its latest place', async () => {
  const { playhead, asked, shown } = setUp();
  for (const seconds of [2, 4, 6, 8.1]) playhead.snapTo(seconds);
  await settle();
  expect([asked, shown]).toEqual([
    [5, 20],
    [2, 8],
  ]);
});

test('steps stop at both ends, and reach every frame', async () => {
  const { playhead, shown } = setUp();
  for (const [seconds, steps] of [
    [20.1, 1],
    [20.1, -1],
    [20, 1],
    [0, -1],
  ]) {
    playhead.snapTo(seconds, steps);
    await settle();
  }
  expect(shown).toEqual([20.1, 20, 20.1, 0]);
});

test('playing glides between frames, and reads each once', async () => {
  const { playhead, asked, shown } = setUp();
  for (const seconds of [0.1, 0.3, 0.5, 20.05]) {
    playhead.moveTo(seconds);
    await settle();
  }
  expect([asked, shown]).toEqual([
    [0, 1, 2, 50, 51],
    [0.1, 0.3, 0.5, 20.05],
  ]);
});

test('a damaged frame is reported, and the rest can still be seen', async () => {
  const { playhead, shown, failures } = setUp();
  for (const seconds of [5.2, 8]) {
    playhead.snapTo(seconds);
    await settle();
  }
  expect([failures.length, shown]).toEqual([1, [8]]);
});
