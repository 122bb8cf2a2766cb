import { expect, test } from 'vitest';
import { tiledFloor } from '../synthetic/painting.ts';
import { BACKGROUND, FOREGROUND, learnCodebook, separate } from './codebook.ts';

const [LAMP, STANDER, PASSER] = [100, 200, 300];

function frameAt(time: number) {
  const picture = tiledFloor({ width: 40, height: 40 }, [120, 120, 120], 8, 0.05);
  if (time % 2) picture.rgb.set([40, 220, 40], 3 * LAMP);
  if (time < 15) picture.rgb.set([200, 60, 30], 3 * STANDER);
  if (time === 7) picture.rgb.set([30, 30, 160], 3 * PASSER);
  return picture;
}

test('a blinking lamp and a change of exposure are background; whoever stands for most of the video is not', () => {
  const codebook = learnCodebook(Array.from({ length: 20 }, (_, time) => frameAt(time)));
  const dimmed = frameAt(7);
  dimmed.rgb = dimmed.rgb.map((value) => 0.7 * value);
  const expected = new Uint8Array(1600).fill(BACKGROUND);
  expected[STANDER] = expected[PASSER] = FOREGROUND;
  expect(separate(codebook, dimmed)).toEqual(expected);
});
