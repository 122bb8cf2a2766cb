import type { MenuItemConstructorOptions as Item } from 'electron';
import { expect, test } from 'vitest';
import { nextEvent, until } from '../host/testing/jobs.ts';
import { launch } from './testing/launch.ts';

const commands = [
  { id: 'play', title: 'Play & Pause', menu: 'Drill', group: 'run', shortcut: 'Space', enabled: true },
  { id: 'new', title: 'New', menu: 'File', group: 'open', enabled: true },
  { id: 'save', title: 'Save', menu: 'File', group: 'save', shortcut: 'CmdOrCtrl+S', enabled: true },
  { id: 'open', title: 'Open', menu: 'File', group: 'open', enabled: true },
  { id: 'undo', title: 'Undo', menu: 'Edit', group: 'undo', shortcut: 'CmdOrCtrl+Z', enabled: false },
  { id: 'copy', title: 'Copy', menu: 'Edit', group: 'undo', shortcut: 'CmdOrCtrl+C', enabled: false },
];

async function setUp(platform: NodeJS.Platform = 'linux') {
  const shell = await launch({ platform });
  const update = (unsaved: boolean) =>
    shell.client.call('window.update', { title: 'Yard', unsaved, commands });
  await update(true);
  const items = (menu: Item) => (menu.submenu ?? []) as Item[];
  const item = (id: string) => shell.state.menu.flatMap(items).find((entry) => entry.id === id)!;

  /** The commands that the page hears of when the item is triggered. */
  async function trigger(id: string, event: object) {
    const heard: string[] = [];
    const stop = shell.client.on('menu.command', (command) => heard.push(command.id));
    item(id).click!(undefined as never, undefined, event);
    await update(true);
    stop();
    return heard;
  }
  function answer(button: string) {
    shell.electron.dialog.showMessageBox.mockImplementation((_, { buttons }) =>
      Promise.resolve({ response: buttons.indexOf(button) }),
    );
  }
  return { ...shell, update, items, item, trigger, answer };
}

test("menus hold the studio's commands by group, with the standard items", async () => {
  const { state, items, window, update } = await setUp();
  const outline = state.menu.map((menu) => [
    menu.label,
    items(menu)
      .map(({ label, role }) => label ?? role ?? '|')
      .join(' '),
  ]);
  expect(outline).toEqual([
    ['&File', 'New Open | Save | quit'],
    ['&Edit', 'Undo Copy | cut paste selectAll'],
    ['&View', 'resetZoom zoomIn zoomOut togglefullscreen'],
    ['&Drill', 'Play && Pause'],
  ]);
  expect(window.setTitle).toHaveBeenCalledWith('Yard');

  const before = state.menu;
  await update(false);
  expect(state.menu).toBe(before);
});

test('on Windows, a menu shows a shortcut but leaves the key to the page', async () => {
  const { item, trigger } = await setUp('win32');
  expect(item('save')).toMatchObject({ accelerator: 'CmdOrCtrl+S', registerAccelerator: false });
  expect(item('undo').enabled).toBe(false);
  expect(await trigger('save', { triggeredByAccelerator: true })).toEqual(['save']);
});

test('on macOS, a shortcut that reaches the menu is not run again, and text fields can undo and copy', async () => {
  const { item, trigger, contents, state } = await setUp('darwin');
  const key = { triggeredByAccelerator: true, metaKey: true };
  expect(state.menu[0].role).toBe('appMenu');
  expect(item('play').accelerator).toBeUndefined();
  expect(await trigger('save', key)).toEqual([]);
  expect(await trigger('save', {})).toEqual(['save']);
  expect(await trigger('save', { triggeredByAccelerator: true })).toEqual(['save']);

  expect(item('undo').enabled).toBe(true);
  expect(await trigger('undo', key)).toEqual([]);
  expect(await trigger('undo', {})).toEqual([]);
  expect(contents.undo).toHaveBeenCalledOnce();
  expect(await trigger('copy', key)).toEqual([]);
  expect(contents.copy).toHaveBeenCalledOnce();
});

test('with nothing unsaved, the window closes without a question', async () => {
  const { window, update, electron } = await setUp();
  await update(false);
  window.close();
  expect(window.isDestroyed()).toBe(true);
  expect(electron.dialog.showMessageBox).not.toHaveBeenCalled();
});

test('with changes, it asks once, and stays on Cancel and goes on Don’t Save', async () => {
  const { window, answer, update, electron } = await setUp();
  answer('Cancel');
  window.close();
  window.close();
  await update(true);
  expect(electron.dialog.showMessageBox).toHaveBeenCalledOnce();
  expect(window.isDestroyed()).toBe(false);

  answer('Don’t Save');
  window.close();
  await until(window.isDestroyed);
});

test('on Save, it stays until the studio has saved', async () => {
  const { window, answer, client } = await setUp();
  answer('Save');
  window.close();
  await nextEvent(client, 'window.saveAndClose');
  expect(window.isDestroyed()).toBe(false);
  void client.call('window.close', null);
  await until(window.isDestroyed);
});

test('when the page crashes, the user is told and can load it again', async () => {
  const { contents, answer, electron } = await setUp();
  answer('Reload');
  contents.emit('render-process-gone', {}, { reason: 'oom' });
  await until(() => contents.reload.mock.calls.length > 0);
  expect(electron.dialog.showMessageBox.mock.calls[0][1].message).toContain('oom');
});
