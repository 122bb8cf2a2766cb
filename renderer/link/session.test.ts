import { expect, test } from 'vitest';
import { succeed } from '../../shared/problems/problem.ts';
import { editFiles } from '../actions/files.ts';
import { hold } from '../store/files.ts';
import { edit } from '../actions/edit.ts';
import { CLEARED, openStudio, refusal, settle } from '../testing/studio.ts';

test('a project that cannot be opened at the start is explained, over a template that cannot overwrite it', async () => {
  const { state } = await openStudio({ opened: refusal('project.newerFormat') });
  expect(state()).toMatchObject({
    folder: null,
    dialog: { kind: 'failure', problems: [{ code: 'project.newerFormat' }] },
  });
});

test('without a link the work is kept and can be downloaded; with a new one all goes on', async () => {
  const { studio, host, state, downloads, run } = await openStudio({ autoplay: true });
  edit(studio, 'Rename', (project) => void (project.name = 'Changed'));
  host.drop();
  await settle();
  expect(state()).toMatchObject({ link: 'down', run: null });
  await run('file.download');
  expect(JSON.parse(downloads[0]).name).toBe('Changed');
  editFiles(studio, 'Add Rules', { files: [['rules/new.xml', hold(new Uint8Array(1))]] });
  await run('file.download');
  expect(downloads[1]).toBe('project.zip');

  await run('file.reconnect');
  await run('drill.play');
  const { job, project } = host.asked('drill.run')[1];
  host.emit('drill.curve', { job, points: [{ seconds: 1, ...CLEARED.people }] });
  await host.reply('drill.run', succeed(CLEARED));
  expect(project.name).toBe('Changed');
  expect(studio.playback.curve()).toHaveLength(1);
  host.drop();
  expect(state().link).toBe('down');
});

test('native menus follow the studio, and run its commands', async () => {
  const { studio, host, project } = await openStudio({ shell: 'desktop' });
  edit(studio, 'Rename', (draft) => void (draft.name = 'Changed'));
  const update = host.asked('window.update').at(-1);
  expect(update).toMatchObject({ unsaved: true, title: '• Changed – Muster' });
  expect(update?.commands.find(({ id }) => id === 'edit.undo')).toMatchObject({
    title: 'Undo Rename',
    enabled: true,
  });
  host.emit('menu.command', { id: 'edit.undo' });
  expect(project().name).toBe('Fairground');
  expect(host.asked('window.update').at(-1)?.unsaved).toBe(false);
});
