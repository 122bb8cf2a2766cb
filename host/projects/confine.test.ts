import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { confine } from './confine.ts';
import { onWindows, scratch } from './testing/scratch.ts';

const refused = { ok: false, problems: [{ code: 'project.pathOutside' }] };

test.each(['rules/hall.xml', './rules\\hall.xml', 'rules//hall.xml'])('%j is inside', async (path) => {
  const folder = scratch();
  expect(await confine(folder, path)).toMatchObject({ ok: true, value: join(folder, 'rules', 'hall.xml') });
});

test.each(['../a', 'a/../../b', '/a', 'C:\\a'])('%j is refused', async (path) => {
  expect(await confine(scratch(), path)).toMatchObject(refused);
});

test.skipIf(onWindows)('links are followed only while they stay inside', async () => {
  const parent = scratch({ 'town/rules/hall.xml': '', 'town-hall/other.xml': '' });
  const town = join(parent, 'town');
  symlinkSync('rules', join(town, 'inner'));
  symlinkSync('../town-hall', join(town, 'outer'));
  symlinkSync('../not-yet', join(town, 'broken'));
  symlinkSync('town', join(parent, 'alias'));

  const real = { ok: true, value: join(town, 'rules', 'hall.xml') };
  expect(await confine(town, 'inner/hall.xml')).toMatchObject(real);
  expect(await confine(join(parent, 'alias'), 'rules/hall.xml')).toMatchObject(real);
  for (const path of ['outer/other.xml', 'outer/new/file.xml', 'broken']) {
    expect(await confine(town, path), path).toMatchObject(refused);
  }
});
