import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { completeProject } from '../../shared/project/project.ts';
import { refusalOf, sandbox, valueOf, yard } from '../testing/sandbox.ts';
import { createLibrary } from './library.ts';

const PNG = new Uint8Array([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 1, 2, 3]);
const JPEG = new Uint8Array([0xff, 0xd8, 0xff, 0xe0, 4]);

const over = (file: string) => completeProject({ ...yard(), underlays: [{ id: 'plan', file }] });

test('a picture is shown before the first save, written by it, and copied by Save As after a restart', async () => {
  const { places } = sandbox();
  const library = createLibrary(places);
  const { file } = valueOf(library.storeImage('../ground plan.png', PNG));
  expect(file).toMatch(/^underlays\/[\da-f]+\.png$/);
  expect(valueOf(await library.readImage(null, file))).toEqual(PNG);

  const [first, second] = ['first', 'second'].map((name) => library.folderFor(name));
  const project = over(file);
  expect((await library.save({ folder: first, project, replace: false, from: null })).problems).toEqual([]);

  const later = createLibrary(places);
  expect(refusalOf(await later.readImage(null, file))).toEqual(['image.missing']);
  expect((await later.save({ folder: second, project, replace: false, from: first })).problems).toEqual([]);
  expect(valueOf(await later.readImage(second, file))).toEqual(PNG);
});

test('saving in place writes the pictures that the project names, and no others', async () => {
  const library = createLibrary(sandbox().places);
  const folder = library.folderFor('Yard');
  valueOf(await library.save({ folder, project: yard(), replace: false, from: null }));
  const [kept, dropped] = [JPEG, PNG].map((bytes) => valueOf(library.storeImage('scan.png', bytes)).file);
  valueOf(await library.save({ folder, project: over(kept), replace: true, from: folder }));
  expect(kept).toMatch(/\.jpg$/);
  expect(new Uint8Array(readFileSync(path.join(folder, kept)))).toEqual(JPEG);
  expect(existsSync(path.join(folder, dropped))).toBe(false);
});

test('only pictures are stored or read, and only inside an opened folder', async () => {
  const { places, addProject, at } = sandbox();
  const library = createLibrary(places);
  const folder = await library.grant(addProject('opened'));
  mkdirSync(at('other'));
  writeFileSync(at('other/plan.png'), PNG);
  symlinkSync(at('other'), path.join(folder, 'underlays'), 'junction');

  expect(refusalOf(library.storeImage('plan.png', new Uint8Array([60, 115])))).toEqual(['image.unusable']);
  expect(refusalOf(await library.readImage(folder, 'project.json'))).toEqual(['image.unusable']);
  expect(refusalOf(await library.readImage(folder, 'gone.png'))).toEqual(['file.missing']);
  expect(refusalOf(await library.readImage(at('other'), 'plan.png'))).toEqual(['folder.notOpened']);
  for (const file of ['../other/plan.png', 'underlays/plan.png']) {
    expect(refusalOf(await library.readImage(folder, file))).toEqual(['project.pathOutside']);
  }

  const { file } = valueOf(library.storeImage('plan.png', PNG));
  const saved = await library.save({ folder, project: over(file), replace: true, from: folder });
  expect(saved.problems.map(({ code }) => code)).toEqual(['project.fileNotCopied']);
  expect(existsSync(at('other', path.basename(file)))).toBe(false);
});
