import { chmodSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { validateProject } from '../../shared/project/parse.ts';
import { valueOf, yardWith } from '../../shared/project/testing/samples.ts';
import { readProject, writeProject } from './folder.ts';
import { onWindows, scratch } from './testing/scratch.ts';

const document = yardWith({ name: 'Café', layers: [], 'site.buildings.0.rules': undefined });
const text = JSON.stringify(document, null, 2);
const project = valueOf(validateProject(document));
const textIn = (folder: string) => readFileSync(join(folder, 'project.json'), 'utf8');

describe('reading', () => {
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
  ])('%s gives the same project', async (_, bytes) => {
    expect(await readProject(scratch({ 'project.json': bytes }))).toEqual({
      ok: true,
      value: project,
      problems: [],
    });
  });

  test('Windows-1252 is read, with a warning', async () => {
    const bytes = Buffer.from(text.replace('Café', 'Café \u0096 \u0080'), 'latin1');
    expect(await readProject(scratch({ 'project.json': bytes }))).toMatchObject({
      value: { name: 'Café – €' },
      problems: [{ severity: 'warning', code: 'project.encoding' }],
    });
  });

  test.each([
    ['nowhere', 'project.missing', 'There is no folder'],
    ['', 'project.missing', 'has no project.json'],
    ['town/project.json', 'project.notFolder', 'is a file'],
    ['odd', 'project.unreadable', 'not an ordinary file'],
  ])('the folder "%s" is %s', async (path, code, cause) => {
    const folder = scratch({ 'town/project.json': text, 'odd/project.json/inner': '' });
    expect(await readProject(join(folder, path))).toMatchObject({
      ok: false,
      problems: [{ code, message: expect.stringContaining(cause) }],
    });
  });

  test('a named file that is missing gets a warning', async () => {
    const folder = scratch({ 'project.json': JSON.stringify(yardWith()), 'rules/hall.xml': '<Rules/>' });
    expect((await readProject(folder)).problems).toMatchObject([
      { severity: 'warning', code: 'project.missingFile', subject: 'mud', line: 1 },
    ]);
  });

  test.skipIf(onWindows)('a named file behind a link that leads out is an error', async () => {
    const folder = scratch({ 'project.json': JSON.stringify(yardWith({ layers: [] })) });
    symlinkSync(scratch({ 'hall.xml': '<Rules/>' }), join(folder, 'rules'));
    expect((await readProject(folder)).problems).toMatchObject([
      { severity: 'error', code: 'project.pathOutside', subject: 'hall' },
    ]);
  });
});

describe('saving', () => {
  test('makes the folder, leaves just the project in it, and reads back the same', async () => {
    const folder = join(scratch(), 'new', 'town');
    expect((await writeProject(folder, project, { replace: false })).ok).toBe(true);
    expect(readdirSync(folder)).toEqual(['project.json']);
    expect(valueOf(await readProject(folder))).toEqual(project);
  });

  test('replaces a project only when told to', async () => {
    const folder = scratch({ 'project.json': text });
    const renamed = { ...project, name: 'Other' };
    expect((await writeProject(folder, renamed, { replace: false })).problems).toMatchObject([
      { code: 'project.exists' },
    ]);
    expect(textIn(folder)).toBe(text);
    await writeProject(folder, renamed, { replace: true });
    expect(valueOf(await readProject(folder)).name).toBe('Other');
  });

  test('lets exactly one of several win a new folder', async () => {
    const folder = join(scratch(), 'town');
    const names = ['a', 'b', 'c', 'd'];
    const saves = await Promise.all(
      names.map((name) => writeProject(folder, { ...project, name }, { replace: false })),
    );
    expect(names.filter((_, i) => saves[i].ok)).toEqual([valueOf(await readProject(folder)).name]);
  });

  test.each([
    Buffer.from('{"format": 2}'),
    Buffer.from('{"site": {"format": 1, "list": [1]}, "format": 2, "cut short'),
    Buffer.from('\uFEFF{"format": 3}', 'utf16le'),
  ])('never touches a newer format (%#)', async (bytes) => {
    const folder = scratch({ 'project.json': bytes });
    const { problems } = await writeProject(folder, project, { replace: true });
    expect(problems).toMatchObject([{ code: 'project.newerFormat' }]);
    expect(readFileSync(join(folder, 'project.json'))).toEqual(bytes);
  });

  test('takes no notice of a format that lies deeper in the file', async () => {
    const folder = scratch({ 'project.json': '{"format": 1, "ours": {"format": 9}}' });
    expect((await writeProject(folder, project, { replace: true })).ok).toBe(true);
  });

  test('keeps work in progress that has errors of meaning', async () => {
    const folder = scratch();
    await writeProject(folder, { ...project, site: { ...project.site, gates: [] } }, { replace: true });
    expect(valueOf(await readProject(folder)).site.gates).toEqual([]);
  });

  test('refuses what could not be opened again', async () => {
    const folder = join(scratch(), 'town');
    const broken = { ...project, site: { ...project.site, seed: Number.NaN } };
    expect((await writeProject(folder, broken, { replace: true })).problems).toMatchObject([
      { subject: 'site.seed' },
    ]);
    expect(existsSync(folder)).toBe(false);
  });

  test('says so when a file is in the way', async () => {
    const folder = join(scratch({ town: '' }), 'town');
    expect((await writeProject(folder, project, { replace: true })).problems).toMatchObject([
      { code: 'file.notFolder' },
    ]);
  });

  test.skipIf(onWindows)("keeps the file's permissions", async () => {
    const folder = scratch({ 'project.json': text });
    chmodSync(join(folder, 'project.json'), 0o660);
    await writeProject(folder, project, { replace: true });
    expect(statSync(join(folder, 'project.json')).mode & 0o777).toBe(0o660);
  });
});

test.skipIf(onWindows)(
  'a project.json that links out of its folder is neither read nor written',
  async () => {
    const [folder, elsewhere] = [scratch(), scratch({ 'project.json': text })];
    symlinkSync(join(elsewhere, 'project.json'), join(folder, 'project.json'));
    const refused = { ok: false, problems: [{ code: 'project.pathOutside' }] };
    expect(await readProject(folder)).toMatchObject(refused);
    expect(await writeProject(folder, project, { replace: true })).toMatchObject(refused);
    expect(textIn(elsewhere)).toBe(text);
  },
);
