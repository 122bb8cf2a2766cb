import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { createLibrary } from '../user/library.ts';
import { createQueue } from '../files/queue.ts';
import { refusalOf, sandbox, valueOf, yard } from '../testing/sandbox.ts';
import { Keeper } from './keeper.ts';
import { DOCUMENT } from './testing/generations.ts';

const entry = (path: string, text: string) => ({ path, bytes: new TextEncoder().encode(text) });
const untitled = {
  document: DOCUMENT,
  folder: null,
  stamps: [],
  project: yard('Draft'),
  paths: [],
  files: [],
};

function setUp() {
  const box = sandbox();
  /** A host of its own, as after a restart. */
  function start() {
    const library = createLibrary(box.places);
    const keeper = new Keeper(box.places.settings, library, createQueue());
    onTestFinished(() => keeper.leave());
    const open = async (folder: string) => {
      const { stamps } = valueOf(await library.open(await library.grant(folder)));
      return { document: randomUUID(), folder, stamps };
    };
    return { library, keeper, open };
  }
  return { ...box, start };
}

test('work that was never saved comes back with its files and pictures, once its window has gone', async () => {
  const { start, at } = setUp();
  const [first, second] = [start(), start()];
  const picture = new Uint8Array([0xff, 0xd8, 0xff, 1]);
  const { file } = valueOf(first.library.storeImage('plan.jpg', picture));
  const project = { ...yard('Draft'), underlays: [{ id: 'plan', file, origin: [0, 0], cell: 1 }] };
  const paths = ['rules/a.xml', 'layers/mud.png'];
  const files = [entry(paths[0], 'rules'), entry(paths[1], 'old paint')];
  valueOf(await first.keeper.write({ ...untitled, project, paths, files }));
  valueOf(await first.keeper.write({ ...untitled, project, paths, files: [entry(paths[1], 'new paint')] }));
  expect(readdirSync(at('home/autosaves', DOCUMENT))).toHaveLength(4);

  expect(valueOf(await second.keeper.list())).toEqual([]);
  expect(refusalOf(await second.keeper.recover(DOCUMENT))).toEqual(['autosave.missing']);
  await second.keeper.discard(DOCUMENT);
  await first.keeper.leave();
  expect(valueOf(await second.keeper.list())).toMatchObject([{ name: 'Draft', folder: null }]);
  expect(valueOf(await second.keeper.recover(DOCUMENT))).toMatchObject({
    saved: null,
    project: { name: 'Draft' },
    files: [entry(paths[0], 'rules'), entry(paths[1], 'new paint')],
  });
  expect(valueOf(await second.library.readImage(null, file))).toEqual(picture);
  expect(valueOf(await start().keeper.list())).toEqual([]);
});

test('an autosave leaves the folder alone, and outlives it', async () => {
  const { start, addProject, write, at } = setUp();
  const folder = addProject('yard');
  for (const name of ['same', 'changed', 'gone']) write(`yard/rules/${name}.xml`, 'saved');
  const first = start();
  const files = [entry('rules/same.xml', 'saved'), entry('rules/changed.xml', 'edited')];
  const paths = files.map(({ path }) => path);
  const standing = await first.open(folder);
  valueOf(await first.keeper.write({ ...standing, project: yard('Edited'), paths, files }));
  await first.keeper.leave();

  const { keeper } = start();
  expect(valueOf(await keeper.recover(standing.document))).toMatchObject({
    ...standing,
    saved: { project: { name: 'Yard' } },
    files: [files[1]],
    removed: ['rules/gone.xml'],
  });
  expect(readdirSync(folder, { recursive: true })).toHaveLength(5);
  expect(readFileSync(at('yard/rules/changed.xml'), 'utf8')).toBe('saved');

  rmSync(folder, { recursive: true });
  expect(await keeper.recover(standing.document)).toMatchObject({
    value: { folder: null, files, project: { name: 'Edited' } },
    problems: [{ code: 'autosave.folderLost' }],
  });
});

test('format 1 is recovered, and what is newer or damaged is passed over and kept', async () => {
  const { start, at, write } = setUp();
  cpSync(new URL('fixtures/format-1', import.meta.url), at('home/autosaves', DOCUMENT), { recursive: true });
  const others = ['{"format": 2}', '{"form'].map((text) =>
    write(`home/autosaves/${randomUUID()}/autosave.json`, text),
  );
  const { keeper } = start();
  expect(valueOf(await keeper.list())).toMatchObject([{ document: DOCUMENT, name: 'Fete' }]);
  expect(await keeper.recover(DOCUMENT)).toMatchObject({
    value: { project: { name: 'Fete' }, files: [entry('rules/hall.xml', '<Rules/>')] },
    problems: [],
  });
  expect(others.every(existsSync)).toBe(true);
});

test('an autosave that cannot be whole, or cannot be written, says so', async () => {
  const { start, write, at } = setUp();
  const { keeper } = start();
  expect(refusalOf(await keeper.write({ ...untitled, paths: ['a.xml'] }))).toEqual(['autosave.incomplete']);
  rmSync(at('home/autosaves'), { recursive: true });
  write('home/autosaves', '');
  expect(refusalOf(await keeper.write(untitled))).toEqual(['file.notFolder']);
});

test('changes that were given up are not offered', async () => {
  const { start } = setUp();
  const { keeper } = start();
  void keeper.write(untitled);
  keeper.abandon();
  await keeper.leave();
  expect(valueOf(await start().keeper.list())).toEqual([]);
});

test('a project is open twice only while the other window lives', async () => {
  const { start, addProject, write } = setUp();
  const folder = addProject('yard');
  const [first, second] = [start(), start()];
  const standing = await second.open(folder);
  const isOpenTwice = async () => valueOf(await second.keeper.attend(standing)).openElsewhere;
  await first.keeper.attend(await first.open(folder));
  expect(await isOpenTwice()).toBe(true);
  await first.keeper.leave();
  expect(await isOpenTwice()).toBe(false);

  const seatOf = (pid: number) =>
    write('home/open/left.json', JSON.stringify({ format: 1, pid, document: '', folder }));
  seatOf(process.pid);
  expect(await isOpenTwice()).toBe(true);
  // The id of a dead window may have gone to another program.
  utimesSync(seatOf(process.pid), 1, 1);
  expect(await isOpenTwice()).toBe(false);
  seatOf(spawnSync(process.execPath, ['--version']).pid);
  expect(await isOpenTwice()).toBe(false);
});

test('what others changed is reported, refused, and with leave overwritten and kept', async () => {
  const { start, addProject, write, at } = setUp();
  const folder = addProject('yard');
  write('yard/rules/a.xml', 'saved');
  const { keeper, library, open } = start();
  const standing = await open(folder);
  const save = (more) =>
    library.save({ folder, project: yard('Ours'), replace: true, from: folder, ...more });
  const stamps = valueOf(await save({ stamps: standing.stamps }));
  const changed = async () => valueOf(await keeper.attend({ ...standing, stamps })).changed.sort();
  write('yard/rules/a.xml', 'saved');
  expect(await changed()).toEqual([]);

  write('yard/rules/a.xml', 'other');
  addProject('yard', yard('Theirs'));
  expect(await changed()).toEqual(['project.json', 'rules/a.xml']);
  expect(refusalOf(await save({ stamps }))).toEqual(['project.changedOnDisk', 'project.changedOnDisk']);
  expect(readFileSync(at('yard/project.json'), 'utf8')).toContain('Theirs');

  valueOf(await save({ keepOld: true }));
  expect(readFileSync(at('yard/project.json'), 'utf8')).toContain('Ours');
  expect(readFileSync(at('yard/project.old-1.json'), 'utf8')).toContain('Theirs');
});
