import { existsSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { refusalOf, sandbox, valueOf, yard } from '../testing/sandbox.ts';
import { createLibrary } from './library.ts';

function setUp() {
  const box = sandbox();
  const library = createLibrary(box.places);
  const save = (folder: string, more = {}) =>
    library.save({ folder, project: yard(), replace: false, from: null, ...more });
  return { ...box, library, save };
}

function namingFiles(rules: string, layer: string) {
  const project = yard();
  project.site.buildings[0].rules = rules;
  project.layers.push({ id: 'mud', kind: 'discomfort', file: layer, origin: [0, 0], cell: 1 });
  return project;
}

test('a first save makes the projects folder, and a second needs leave to replace', async () => {
  const { library, save } = setUp();
  const folder = library.folderFor('Yard');
  valueOf(await save(folder));
  expect(refusalOf(await save(folder))).toEqual(['project.exists']);
  valueOf(await save(folder, { project: yard('Changed'), replace: true }));
  expect(valueOf(await library.open(folder))).toMatchObject({ project: yard('Changed'), files: [], folder });
});

test('of many saves at once, the last one stays', async () => {
  const { library, save } = setUp();
  const folder = library.folderFor('Yard');
  await Promise.all(Array.from('abcdefgh', (name) => save(folder, { project: yard(name), replace: true })));
  expect(valueOf(await library.open(folder)).project.name).toBe('h');
});

test('what was opened once is listed, and may be opened, the next time', async () => {
  const { library, addProject, write, places } = setUp();
  const [kept, removed, other] = ['kept', 'removed', 'home/projects/other'].map((name) => addProject(name));
  write('home/projects/notes/readme.txt', '');
  for (const folder of [kept, removed]) valueOf(await library.open(await library.grant(folder)));
  rmSync(removed, { recursive: true });

  const later = createLibrary(places);
  expect(await later.list()).toEqual({
    recent: [{ name: 'Yard', folder: kept }],
    others: [{ name: 'other', folder: other }],
  });
  expect((await later.open(kept)).ok).toBe(true);
});

test('settings that cannot be written do not stop a save', async () => {
  const { library, save, write } = setUp();
  write('home/recent.json/in-the-way', '');
  expect((await save(library.folderFor('Yard'))).ok).toBe(true);
});

test('folders that the user reaches through links work', async () => {
  const { library, save, at, addProject, write } = setUp();
  symlinkSync(addProject('real'), at('shortcut'), 'junction');
  expect(valueOf(await library.open(await library.grant(at('shortcut')))).folder).toBe(at('real'));

  symlinkSync(path.dirname(write('disk/.keep', '')), at('home/projects'), 'junction');
  valueOf(await save(library.folderFor('New')));
  expect(valueOf(await library.open(library.folderFor('New'))).folder).toBe(at('disk/New'));
});

test('an opened folder that is swapped for a link is refused', async () => {
  const { library, at, addProject } = setUp();
  const folder = await library.grant(addProject('yard'));
  renameSync(folder, at('moved'));
  symlinkSync(addProject('private'), folder, 'junction');
  expect(refusalOf(await library.open(folder))).toEqual(['folder.notOpened']);
});

test('Save As brings the rule and layer files along', async () => {
  const { library, save, write, at } = setUp();
  write('old/rules/hall.xml', '<Rules/>');
  write('old/layers/mud.png', 'pixels');
  const folder = library.folderFor('Copy');
  const project = namingFiles('rules/hall.xml', 'layers/mud.png');

  const saved = await save(folder, { project, from: await library.grant(at('old')) });
  expect(saved).toMatchObject({ ok: true, problems: [] });
  expect(readFileSync(path.join(folder, 'rules/hall.xml'), 'utf8')).toBe('<Rules/>');
  expect(readFileSync(path.join(folder, 'layers/mud.png'), 'utf8')).toBe('pixels');
});

test.each([
  ['../private/key', 'does not stay inside'],
  ['link/key', 'does not stay inside'],
  ['missing.xml', 'no such file'],
  ['project.json', 'the project itself'],
  ['taken.xml', 'already there'],
])('Save As leaves %s behind and says why', async (rules, cause) => {
  const { library, save, write, at, addProject } = setUp();
  const from = await library.grant(addProject('old', yard('Old')));
  symlinkSync(path.dirname(write('private/key', 'secret')), at('old/link'), 'junction');
  write('old/mud.png', 'pixels');
  write('old/taken.xml', 'ours');
  const taken = write('home/projects/Copy/taken.xml', 'theirs');
  const folder = path.dirname(taken);

  const { problems } = await save(folder, { project: namingFiles(rules, 'mud.png'), from });
  expect(problems).toMatchObject([
    { code: 'project.fileNotCopied', message: expect.stringContaining(cause) },
  ]);
  expect(existsSync(path.join(folder, 'link')) || existsSync(at('home/projects/private'))).toBe(false);
  expect(readFileSync(taken, 'utf8')).toBe('theirs');
  expect(valueOf(await library.open(folder)).project.name).toBe('Yard');
});
