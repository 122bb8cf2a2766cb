import { afterEach, expect, test, vi } from 'vitest';
import { error, fail, succeed } from '../../shared/problems/problem.ts';
import { edit } from '../actions/edit.ts';
import { editFiles } from '../actions/files.ts';
import { hold } from '../store/files.ts';
import { isUnsaved } from '../store/selectors.ts';
import { fairground, openStudio, refusal, settle } from '../testing/studio.ts';
import { recover } from './actions.ts';
import { keepAutosaving } from './autosave.ts';

afterEach(() => vi.useRealTimers());

const entry = (path: string, byte = 0) => ({ path, bytes: new Uint8Array([byte]) });
const stamps = ['project.json', 'a.xml', 'b.xml'].map((path) => ({ path, stamp: 'old' }));
const saved = {
  project: fairground(),
  files: [entry('a.xml'), entry('b.xml')],
  folder: '/projects/fair',
  stamps,
};

async function autosaving() {
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'performance'],
    shouldAdvanceTime: true,
    advanceTimeDelta: 1,
  });
  const opened = await openStudio({ opened: succeed(saved) });
  keepAutosaving(opened.studio);
  const rename = (name: string) => edit(opened.studio, 'Rename', (project) => void (project.name = name));
  return { ...opened, rename, wait: (seconds: number) => vi.advanceTimersByTimeAsync(1000 * seconds) };
}

test('work without a pause is autosaved too, each file once, until it is saved', async () => {
  const { studio, host, state, rename, wait, run } = await autosaving();
  for (let i = 0; i < 22; i++) {
    rename(`Name ${i}`);
    await wait(0.5);
  }
  expect(host.asked('autosave.write')).toMatchObject([{ files: saved.files, folder: saved.folder, stamps }]);
  await host.reply('autosave.write', succeed(null));
  editFiles(studio, 'Edit', { files: [['b.xml', hold(new Uint8Array([7]))]] });
  await wait(31);
  expect(host.asked('autosave.write')[1]).toMatchObject({
    project: { name: 'Name 21' },
    paths: ['a.xml', 'b.xml'],
    files: [entry('b.xml', 7)],
  });

  await run('file.save');
  await host.reply('project.save', refusal('file.diskFull'));
  expect(host.asked('autosave.discard')).toEqual([]);
  studio.store.setState({ dialog: null });
  await run('file.save');
  await host.reply('project.save', succeed([]));
  expect(host.asked('autosave.discard')).toEqual([{ document: state().documentKey }]);
});

test('an autosave that fails is shown, and tried again in full', async () => {
  const { host, state, rename, wait } = await autosaving();
  rename('Changed');
  await wait(2);
  await host.reply('autosave.write', refusal('file.diskFull'));
  expect(state().autosaveFault?.code).toBe('file.diskFull');
  await wait(11);
  await host.reply('autosave.write', succeed(null));
  expect(host.asked('autosave.write')[1].files).toEqual(saved.files);
  expect(state().autosaveFault).toBeNull();
});

test('recovered work keeps its autosave, and saves as the changes that it is', async () => {
  const { studio, host, state, run } = await autosaving();
  void recover(studio, { document: 'lost', name: '', folder: saved.folder, writtenAt: 0 });
  const project = { ...fairground(), name: 'Lost' };
  await host.reply(
    'autosave.recover',
    succeed({ ...saved, document: 'lost', saved, project, files: [entry('a.xml', 1)], removed: ['b.xml'] }),
  );
  expect(isUnsaved(state())).toBe(true);
  expect(host.asked('autosave.discard')).not.toContainEqual({ document: 'lost' });
  await run('file.save');
  expect(host.asked('project.save')).toMatchObject([
    { project, stamps, files: { added: [], changed: [entry('a.xml', 1)], removed: ['b.xml'] } },
  ]);
});

test('a file that changed on disk is overwritten only after asking, as one to keep a copy of', async () => {
  const { host, run, answer } = await openStudio({ opened: succeed(saved) });
  await run('file.save');
  await host.reply(
    'project.save',
    fail([error({ code: 'project.changedOnDisk', subject: 'a.xml', message: '', remedy: '' })]),
  );
  expect(host.asked('project.save')).toHaveLength(1);
  await answer('overwrite');
  expect(host.asked('project.save')[1]).toMatchObject({
    files: { added: [entry('a.xml')], changed: [] },
    stamps: [stamps[0], stamps[2]],
    keepOld: false,
  });
});

test('a second save does not take the first for a stranger', async () => {
  const { host, run } = await openStudio({ opened: succeed(saved) });
  await run('file.save');
  await run('file.save');
  const next = [{ path: 'project.json', stamp: 'new' }];
  await host.reply('project.save', succeed(next), 0);
  await settle();
  expect(host.asked('project.save').map((save) => save.stamps)).toEqual([stamps, next]);
});
