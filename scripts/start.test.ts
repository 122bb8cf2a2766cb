import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inCheckout, start, withTown, yard } from '../cli/testing/muster.ts';
import { scratch } from '../host/projects/testing/scratch.ts';

/** As `npm start` calls it from the folder `from`. */
const npmStart = (from: string, words: string[], env = {}) =>
  start(scratch(), [process.execPath, inCheckout('scripts/start.js'), ...words], {
    npm_lifecycle_event: 'start',
    INIT_CWD: from,
    ...env,
  });

test("words go to the command, with the user's folder, a clean output and its exit status", async () => {
  const cwd = withTown(yard({ limitSeconds: 1 }));
  const { status, stdout } = await npmStart(cwd, ['run', 'town', '--json', '--trajectories', 'a b.txt'])
    .ended;
  expect(status).toBe(3);
  expect(JSON.parse(stdout).status).toBe('timeLimit');
  expect(existsSync(join(cwd, 'a b.txt'))).toBe(true);
});

test('with no display, it says so and prints the address', async () => {
  const { printed } = npmStart(scratch(), [], { DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'test' });
  expect(await printed('stdout', /.*\n/)).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
  await printed('stderr', /There is no display/);
});
