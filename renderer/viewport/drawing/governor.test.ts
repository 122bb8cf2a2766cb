import { expect, test } from 'vitest';
import { Governor } from './governor.ts';

/** The detail after each frame, on a machine where a frame at full detail takes this long. */
function run(milliseconds: number, software: boolean) {
  const governor = new Governor(software);
  return Array.from({ length: 80 }, () => {
    governor.noteCrowd(milliseconds * governor.detail);
    return governor.detail;
  });
}

test('detail settles where frames are quick enough, and then stays', () => {
  const slow = run(150, false);
  expect(150 * slow[79]).toBeLessThanOrEqual(34);
  expect(new Set(slow.slice(20)).size).toBe(1);
  expect(run(20, true).at(-1)).toBe(1);
  expect(run(1e6, true).at(-1)).toBe(0.1);
});

test('a GPU is not taken to be slow for the frame that compiles its shaders', () => {
  const governor = new Governor(false);
  governor.noteCity('fine', 2000);
  expect(governor.slow).toBe(false);
  governor.noteCity('fine', 200);
  expect(governor.slow).toBe(true);
});
