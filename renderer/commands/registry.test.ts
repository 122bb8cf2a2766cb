import { expect, test } from 'vitest';
import { select } from '../actions/selection.ts';
import { openStudio } from '../testing/studio.ts';
import { commandForShortcut, COMMANDS, describeCommands } from './registry.ts';
import { searchCommands } from './search.ts';
import { acceleratorOf, describeShortcut, type KeyPress } from './shortcuts.ts';

test('no two commands share an id or a shortcut', () => {
  const names = COMMANDS.flatMap(({ id, shortcuts = [], keysIn }) => [
    id,
    ...shortcuts.map((shortcut) => `${keysIn} ${shortcut}`),
  ]);
  expect(names).toEqual([...new Set(names)]);
});

test('a shortcut that browsers keep for themselves gives way to another', async () => {
  const shown = async (shell: 'browser' | 'desktop') =>
    describeCommands((await openStudio({ shell })).state()).find(({ id }) => id === 'file.new')?.shortcut;
  expect([await shown('browser'), await shown('desktop')]).toEqual(['Alt+N', 'CmdOrCtrl+N']);
});

test.each<[string, Partial<KeyPress>, boolean, string | undefined]>([
  ['Ctrl+Shift+Z', { key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, false, 'edit.redo'],
  ['Cmd+S on a Mac', { key: 's', code: 'KeyS', metaKey: true }, true, 'file.save'],
  ['Ctrl+S on a Mac', { key: 's', code: 'KeyS', ctrlKey: true }, true, undefined],
  ['Ctrl+Z on a German keyboard', { key: 'z', code: 'KeyY', ctrlKey: true }, false, 'edit.undo'],
  ['Ctrl+S on a Russian keyboard', { key: 'ы', code: 'KeyS', ctrlKey: true }, false, 'file.save'],
  ['Option+N, a dead key', { key: 'Dead', code: 'KeyN', altKey: true }, true, 'file.new'],
  ['the first digit key on a French keyboard', { key: '&', code: 'Digit1' }, false, 'workspace.site'],
  ['the space bar', { key: ' ', code: 'Space' }, false, 'drill.play'],
])('%s', (_, press, isMac, id) => {
  const plain = { key: '', code: '', ctrlKey: false, metaKey: false, shiftKey: false, altKey: false };
  expect(commandForShortcut(acceleratorOf({ ...plain, ...press }, isMac), 'browser')?.id).toBe(id);
});

test('shortcuts read as each system writes them', () => {
  expect([false, true].map((isMac) => describeShortcut('CmdOrCtrl+Shift+S', isMac))).toEqual([
    'Ctrl+Shift+S',
    '⌘⇧S',
  ]);
});

test('no command runs while it is disabled, or behind a dialog', async () => {
  const { studio, host, state, run } = await openStudio();
  select(studio, { kind: 'building', id: 'hall' });
  host.drop();
  await run('file.new');
  expect(state().dialog).toBeNull();
  await run('view.palette');
  await run('edit.delete');
  expect(state().history.past).toEqual([]);
  expect(describeCommands(state()).filter(({ enabled }) => enabled)).toEqual([]);
});

test('a fault in a command is shown, not swallowed', async () => {
  const { studio, state, run } = await openStudio();
  studio.platform.pickFile = () => Promise.reject(new Error('No picker.'));
  await run('file.import');
  expect(state().dialog).toMatchObject({ kind: 'failure', problems: [{ message: 'No picker.' }] });
});

test.each([
  ['save', 'file.save'],
  ['dxf', 'file.import'],
  ['10x', 'drill.speed.10'],
  ['plan', 'view.plan'],
  ['delete', 'drill.deleteScenario'],
  ['zebra', undefined],
])('the palette puts the best match for "%s" first', async (search, id) => {
  const { state } = await openStudio();
  expect(searchCommands(search, state()).at(0)?.id).toBe(id);
});
