import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../projects/testing/scratch.ts';
import { browserPlaces, findBrowsers } from './browsers.ts';
import { argumentsFor } from './hidden-browser.ts';

test('browsers are looked for where Windows and macOS put them, and never in the current folder', () => {
  const windows = browserPlaces('win32', {
    'PROGRAMFILES(X86)': 'C:\\Program Files (x86)',
    PATH: '.;D:\\tools',
  });
  expect(windows).toContain('C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe');
  expect(windows).toContain('D:\\tools\\chrome.exe');
  expect(windows.filter((place) => !/^[CD]:/.test(place))).toEqual([]);
  expect(browserPlaces('darwin', {})[0]).toBe('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome');
});

test.skipIf(process.platform !== 'linux')('MUSTER_CHROMIUM comes first, then the PATH, then Electron', () => {
  const PATH = scratch({ 'google-chrome': '', chromium: '', own: '', electron: '' });
  const [chrome, own, electron] = ['google-chrome', 'own', 'electron'].map((name) => join(PATH, name));
  for (const program of [chrome, own, electron]) chmodSync(program, 0o755);
  expect(findBrowsers({ PATH }, [electron])).toMatchObject({ value: [chrome, electron] });
  for (const MUSTER_CHROMIUM of [own, 'own']) {
    expect(findBrowsers({ PATH, MUSTER_CHROMIUM }, [electron])).toMatchObject({ value: [own] });
  }
  for (const env of [{}, { PATH, MUSTER_CHROMIUM: PATH }]) {
    expect(findBrowsers(env, [])).toMatchObject({ ok: false, problems: [{ code: 'render.noBrowser' }] });
  }
});

test('only root goes without the sandbox, and Electron is given its script', () => {
  const words = (program: string, root: boolean) =>
    argumentsFor(program, 'address', 'profile', 'bundle', root);
  expect(words('/bin/chromium', false)).not.toContain('--no-sandbox');
  expect(words('/bin/chromium', true)).toContain('--no-sandbox');
  const forElectron = words('C:\\dist\\electron.exe', false);
  expect([forElectron[0], forElectron.at(-1)]).toEqual([join('bundle', 'electron-darkroom.js'), 'address']);
});
