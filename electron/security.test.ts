import { expect, test, vi } from 'vitest';
import { PORT_REQUEST } from '../shared/protocol/addresses.ts';
import { handOverPorts } from './hand-over.ts';
import { launch } from './testing/launch.ts';
import { attempt, Contents } from './testing/stand-in.ts';

test('the page is sandboxed, has no permissions and can go nowhere else', async () => {
  const { window, contents, electron, at } = await launch();
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    preload: at('dist/node/preload.cjs'),
  });

  const { setPermissionRequestHandler, setPermissionCheckHandler } = electron.session.defaultSession;
  const answer = vi.fn();
  setPermissionRequestHandler.mock.calls[0][0](contents, 'media', answer);
  expect(answer.mock.calls).toEqual([[false]]);
  expect(setPermissionCheckHandler.mock.calls[0][0](contents, 'media')).toBe(false);

  const goes = (url: string, isMainFrame = true) =>
    attempt(contents, 'will-frame-navigate', { url, isMainFrame });
  expect(goes('muster://studio/')).toBe(true);
  expect(goes('muster://studio/', false)).toBe(false);
  expect(
    ['https://example.com/', 'file:///plan.osm', 'muster://studio/a.svg'].filter((url) => goes(url)),
  ).toEqual([]);
  expect(attempt(contents, 'will-attach-webview')).toBe(false);
  expect(contents.setWindowOpenHandler.mock.calls[0][0]({})).toEqual({ action: 'deny' });
});

test("the scheme serves the studio's files, isolated, and no others", async () => {
  const { state, fetchPage, contents, write } = await launch();
  write('dist/private.json', '{}');
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true };
  expect(state.schemes).toEqual([{ scheme: 'muster', privileges }]);

  const page = await fetchPage(contents.mainFrame.url);
  expect(await page.text()).toBe('<h1>Studio</h1>');
  expect(Object.fromEntries(page.headers)).toMatchObject({
    'content-security-policy': expect.stringContaining("default-src 'self'"),
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  for (const url of ['muster://studio/..%2fprivate.json', 'muster://studio.other/index.html']) {
    expect((await fetchPage(url)).status, url).toBe(404);
  }
});

test("only the studio's own top frame gets a port", async () => {
  const { electron, contents } = await launch();
  const post = vi.spyOn(contents, 'postMessage');
  const top = contents.mainFrame;
  const ask = (sender: Contents, senderFrame: unknown) =>
    electron.ipcMain.emit(PORT_REQUEST, { sender, senderFrame });

  ask(new Contents(), top);
  ask(contents, null);
  ask(contents, { ...top, parent: top });
  ask(contents, { ...top, url: 'https://example.com/' });
  expect(post).not.toHaveBeenCalled();
  ask(contents, top);
  expect(post).toHaveBeenCalledOnce();
});

test('the preload listens to its own page only', () => {
  const ipc = { on: vi.fn(), send: vi.fn() };
  const page = { addEventListener: vi.fn(), postMessage: vi.fn() };
  handOverPorts(ipc, page);
  const [[, hear]] = page.addEventListener.mock.calls;
  hear({ source: {}, data: PORT_REQUEST });
  hear({ source: page, data: 'something else' });
  hear({ source: page, data: PORT_REQUEST });
  expect(ipc.send.mock.calls).toEqual([[PORT_REQUEST]]);
});
