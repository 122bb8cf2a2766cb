import { expect, test, vi } from 'vitest';
import installers from '../electron-builder.config.ts';
import { fitToSystem } from './system.ts';

function fitted(platform: NodeJS.Platform) {
  const app = { commandLine: { appendSwitch: vi.fn() }, setAppUserModelId: vi.fn() };
  const env = { PATH: '/usr/bin' };
  fitToSystem({ app } as never, platform, env);
  return {
    switches: app.commandLine.appendSwitch.mock.calls.flat(),
    ids: app.setAppUserModelId.mock.calls.flat(),
    ...env,
  };
}

test('every system may draw in software, Windows gets the shortcut’s id, and macOS finds ffmpeg', () => {
  const plain = { switches: ['enable-unsafe-swiftshader'], ids: [], PATH: '/usr/bin' };
  expect(fitted('linux')).toEqual(plain);
  expect(fitted('win32')).toEqual({ ...plain, ids: [installers.appId] });
  expect(fitted('darwin')).toEqual({ ...plain, PATH: expect.stringMatching(/^\/usr\/bin:.*homebrew/) });
});
