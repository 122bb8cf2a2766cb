// Against stand-ins for the `electron` package and its program.
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { downloadElectron, findElectron, runElectron } from './electron.js';

afterEach(() => vi.unstubAllEnvs());

test('the program is found only once its download has put it in place', () => {
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', '');
  const folder = scratch({
    'path.txt': 'electron.exe',
    'dist/version': '',
    'install.js': 'require("fs").writeFileSync(__dirname + "/dist/electron.exe", "")',
  });
  expect(findElectron(folder)).toBeNull();
  expect(downloadElectron(folder)).toBeNull();
  expect(findElectron(folder)).toBe(join(folder, 'dist', 'electron.exe'));
});

test('a failed download gives its cause in one line', () => {
  expect(downloadElectron(scratch({ 'install.js': 'throw new TypeError("fetch failed")' }))).toBe(
    'TypeError: fetch failed',
  );
});

test("the program's status is passed on, and it never runs as plain Node", async () => {
  vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
  const app = scratch({ 'index.js': 'process.exit("ELECTRON_RUN_AS_NODE" in process.env ? 9 : 4)' });
  expect((await runElectron(process.execPath, app)).status).toBe(4);
  expect((await runElectron(join(app, 'missing'), app)).status).toBe(1);
});
