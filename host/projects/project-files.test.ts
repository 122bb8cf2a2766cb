import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { rectangle } from '../../shared/geometry/shapes.ts';
import { completeProject } from '../../shared/project/project.ts';
import { readWork, writeProject } from './folder.ts';
import { onWindows, scratch } from './testing/scratch.ts';

const project = completeProject({
  format: 1,
  site: {
    boundary: rectangle(0, 0, 9, 9),
    buildings: [{ id: 'hall', outline: rectangle(1, 1, 5, 5), rules: 'own\\hall.xml' }],
  },
  layers: [{ id: 'mud', file: './layers/mud.png' }],
});

const entry = (path, text) => ({ path, bytes: new TextEncoder().encode(text) });
const save = (folder, changes, replace = true) =>
  writeProject(folder, project, { replace, files: { added: [], changed: [], removed: [], ...changes } });
const textOf = (folder, path) => readFileSync(join(folder, path), 'utf8');

test('a project opens with what it names, what its rules name, and its spare rule files', async () => {
  const folder = scratch({
    'project.json': JSON.stringify(project),
    'own/hall.xml': '<Rules><Include file="common.xml"/></Rules>',
    'own/common.xml': '<Rules/>',
    'rules/spare.xml': '<Rules/>',
    'layers/mud.png': 'picture',
    'layers/unused.png': 'picture',
  });
  const { value } = await readWork(folder);
  expect(new Set(value.files.keys())).toEqual(
    new Set(['layers/mud.png', 'own/common.xml', 'own/hall.xml', 'rules/spare.xml']),
  );
});

test.skipIf(onWindows)('nothing is read or written through a link that leaves the folder', async () => {
  const outside = scratch({ 'mud.png': 'secret', 'spare.xml': 'secret' });
  const folder = scratch({ 'project.json': JSON.stringify(project) });
  for (const name of ['layers', 'rules']) symlinkSync(outside, join(folder, name));
  expect((await readWork(folder)).value.files.size).toBe(0);
  expect(await save(folder, { changed: [entry('layers/mud.png', 'new')] })).toMatchObject({ ok: false });
  await save(folder, { removed: ['rules/spare.xml', '../spare.xml'] });
  expect([textOf(outside, 'mud.png'), textOf(outside, 'spare.xml')]).toEqual(['secret', 'secret']);
});

test('a save writes what changed, removes what went, and keeps a stranger that is in the way', async () => {
  const folder = scratch({
    'project.json': '{}',
    'own/hall.xml': 'old',
    'rules/gone.xml': 'old',
    'layers/mud.png': 'stranger',
  });
  const saved = await save(folder, {
    added: [entry('layers/mud.png', 'new')],
    changed: [entry('own/hall.xml', 'new')],
    removed: ['rules/gone.xml'],
  });
  expect(saved.problems).toMatchObject([{ code: 'project.fileMovedAside' }]);
  expect(
    ['layers/mud.png', 'own/hall.xml', 'layers/mud.old-1.png'].map((path) => textOf(folder, path)),
  ).toEqual(['new', 'new', 'stranger']);
  expect(existsSync(join(folder, 'rules/gone.xml'))).toBe(false);
});

test('a file renamed only in its case survives, also where the disk takes both names for one', async () => {
  const folder = scratch({ 'project.json': '{}', 'rules/hall.xml': 'text' });
  await save(folder, { added: [entry('rules/Hall.xml', 'text')], removed: ['rules/hall.xml'] });
  expect(readdirSync(join(folder, 'rules'))).toEqual(['Hall.xml']);
});

test('a save that may not replace the project touches none of its files, and none may be the project itself', async () => {
  const folder = scratch({ 'project.json': '{}', 'layers/mud.png': 'theirs' });
  expect(await save(folder, { added: [entry('layers/mud.png', 'ours')] }, false)).toMatchObject({
    problems: [{ code: 'project.exists' }],
  });
  expect(await save(folder, { changed: [entry('./Project.JSON', 'ours')] })).toMatchObject({
    problems: [{ code: 'project.reservedName' }],
  });
  expect([textOf(folder, 'layers/mud.png'), textOf(folder, 'project.json')]).toEqual(['theirs', '{}']);
});
