import { expect, test } from 'vitest';
import { succeed } from '../../shared/problems/problem.ts';
import { isUnsaved } from '../store/selectors.ts';
import { fairground, openStudio, refusal } from '../testing/studio.ts';
import { edit } from './edit.ts';
import { newProject, openFolder } from './opening.ts';

async function withChanges(...welcome: Parameters<typeof openStudio>) {
  const opened = await openStudio(...welcome);
  edit(opened.studio, 'Rename', (project) => void (project.name = 'Changed'));
  return opened;
}

const other = succeed({ project: { ...fairground(), name: 'Other' }, folder: null });

test('an edit made while the host writes is still unsaved', async () => {
  const { studio, host, state, run } = await withChanges();
  await run('file.save');
  edit(studio, 'Rename', (project) => void (project.name = 'Later'));
  await host.reply('project.save', succeed([]));
  expect(isUnsaved(state())).toBe(true);
  await run('edit.undo');
  expect(isUnsaved(state())).toBe(false);
});

test('Save As replaces another project only after asking', async () => {
  const { host, state, run, answer } = await withChanges();
  await run('file.saveAs');
  await answer('taken');
  await host.reply('project.folderFor', succeed('/projects/taken'));
  await host.reply('project.save', refusal('project.exists'));
  expect(host.asked('project.save')).toMatchObject([{ replace: false, from: '/projects/fair' }]);
  await answer('replace');
  await host.reply('project.save', succeed([]));
  expect(host.asked('project.save')[1].replace).toBe(true);
  expect(state().folder).toBe('/projects/taken');
});

test.each([
  [null, 'Changed'],
  ['discard', 'Other'],
])('answering %s to the question about changes leaves "%s" open', async (choice, name) => {
  const { studio, host, project, answer } = await withChanges();
  void newProject(studio, 'empty');
  await host.reply('project.create', other);
  await answer(choice);
  expect(project().name).toBe(name);
});

test('changes that could not be saved are not given up', async () => {
  const { studio, host, state, project, answer } = await withChanges();
  void newProject(studio, 'empty');
  await host.reply('project.create', other);
  await answer('save');
  await host.reply('project.save', refusal('file.diskFull'));
  expect(project().name).toBe('Changed');
  expect(isUnsaved(state())).toBe(true);
  expect(state().dialog?.kind).toBe('failure');
});

test('reopening the same folder shows what was just saved to it', async () => {
  const { studio, host, project, answer } = await withChanges();
  const folder = '/projects/fair';
  void openFolder(studio, folder);
  await host.reply('project.open', succeed({ project: fairground(), folder }));
  await answer('save');
  await host.reply('project.save', succeed([]));
  await host.reply('project.open', succeed({ project: host.asked('project.save')[0].project, folder }));
  expect(project().name).toBe('Changed');
});

test('a project that cannot be opened costs nothing', async () => {
  const { studio, host, state, project } = await withChanges();
  void openFolder(studio, '/projects/broken');
  await host.reply('project.open', refusal('project.syntax'));
  expect(project().name).toBe('Changed');
  expect(state().dialog).toMatchObject({ kind: 'failure', problems: [{ code: 'project.syntax' }] });
});

test('the desktop saves through its own dialog, and closes only once that worked', async () => {
  const { host } = await withChanges({ shell: 'desktop', opened: other });
  host.emit('window.saveAndClose', null);
  await host.reply('dialog.saveProject', succeed(null));
  expect(host.asked('window.close')).toEqual([]);
  host.emit('window.saveAndClose', null);
  await host.reply('dialog.saveProject', succeed('/anywhere'));
  await host.reply('project.save', succeed([]));
  expect(host.asked('window.close')).toHaveLength(1);
});
