import { expect, test } from 'vitest';
import { startDarkroom } from './darkroom.ts';
import type { ElectronApi } from './api.ts';
import { standIn } from './testing/stand-in.ts';

test('as a darkroom, Electron loads the page in a hidden, sandboxed window, and ends with it', async () => {
  const { electron, state } = standIn();
  state.handlers.set('http', () => Promise.resolve(new Response()));
  await startDarkroom(electron as unknown as ElectronApi, 'http://127.0.0.1:1/darkroom.html');
  const [window] = state.windows;
  expect(window.options).toMatchObject({ show: false, webPreferences: { sandbox: true } });
  expect(window.webContents.mainFrame.url).toBe('http://127.0.0.1:1/darkroom.html');
  window.close();
  expect(state.exited).toBe(true);
});
