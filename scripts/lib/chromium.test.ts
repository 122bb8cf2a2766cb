import { delimiter, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { chromiumPlaces, ensureChromium } from './chromium.js';

afterEach(() => vi.unstubAllEnvs());

test('each system is searched where it keeps its browsers', () => {
  const linux = chromiumPlaces('linux', { PATH: ['one', '', 'two'].join(delimiter) });
  expect(linux.slice(0, 2)).toEqual([join('one', 'chromium'), join('two', 'chromium')]);
  expect(chromiumPlaces('win32', { 'PROGRAMFILES(X86)': 'apps' })).toContain(
    join('apps', 'Microsoft/Edge/Application/msedge.exe'),
  );
  expect(chromiumPlaces('darwin', {})).toContain(
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  );
});

test('a browser that the user names is used, or reported if it is not there', async () => {
  vi.stubEnv('MUSTER_CHROMIUM', process.execPath);
  expect(await ensureChromium()).toBe(process.execPath);
  vi.stubEnv('MUSTER_CHROMIUM', join(process.execPath, 'missing'));
  await expect(ensureChromium()).rejects.toThrow('does not exist');
});
