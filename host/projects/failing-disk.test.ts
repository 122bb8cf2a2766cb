// Tests may run as root, whom no permission stops, so the disk's refusals are staged.
import { readdirSync, readFileSync, renameSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { parseProject } from '../../shared/project/parse.ts';
import { fixtureText, valueOf } from '../../shared/project/testing/samples.ts';
import { readProject, writeProject } from './folder.ts';
import { scratch } from './testing/scratch.ts';

vi.mock('node:fs/promises', { spy: true });
afterEach(() => vi.resetAllMocks());

const text = fixtureText('yard');
const project = { ...valueOf(parseProject(text)), name: 'Changed' };
const refusal = (code: string) => Object.assign(new Error(code), { code });

test.each([
  ['open', 'EACCES', 'permission is denied'],
  ['open', 'EROFS', 'the disk is read-only'],
  ['open', 'ENOSPC', 'the disk is full'],
  ['access', 'EACCES', 'permission is denied'],
  ['rename', 'EIO', 'the system reports EIO'],
] as const)(
  'when %s fails with %s, the cause is given and the old project is intact',
  async (call, code, cause) => {
    const folder = scratch({ 'project.json': text });
    vi.mocked(fs[call]).mockRejectedValue(refusal(code));

    expect(await writeProject(folder, project, { replace: true })).toMatchObject({
      ok: false,
      problems: [{ message: `Cannot write ${join(folder, 'project.json')}: ${cause}.` }],
    });
    expect(await fs.readdir(folder)).toEqual(['project.json']);
    expect(await fs.readFile(join(folder, 'project.json'), 'utf8')).toBe(text);
  },
);

test('a first save that fails leaves no folder behind', async () => {
  const parent = scratch();
  vi.mocked(fs.open).mockRejectedValue(refusal('ENOSPC'));
  expect((await writeProject(join(parent, 'a', 'b'), project, { replace: false })).ok).toBe(false);
  expect(await fs.readdir(parent)).toEqual([]);
});

test('a disk without hard links takes a new project too', async () => {
  const folder = scratch();
  vi.mocked(fs.link).mockRejectedValue(refusal('EPERM'));
  await writeProject(folder, project, { replace: false });
  expect(valueOf(await readProject(folder)).name).toBe('Changed');
});

test('a project that may not be read is reported, and not replaced unseen', async () => {
  const folder = scratch({ 'project.json': text });
  vi.mocked(fs.readFile).mockRejectedValue(refusal('EACCES'));
  const denied = { ok: false, problems: [{ code: 'file.denied' }] };
  expect(await readProject(folder)).toMatchObject(denied);
  expect(await writeProject(folder, project, { replace: true })).toMatchObject(denied);
});

const { open } = await vi.importActual<typeof fs>('node:fs/promises');
const OLD = { 'project.json': text, 'rules/a.xml': 'old a', 'rules/b.xml': 'old b', 'rules/gone.xml': 'old' };
const entry = (path: string) => ({ path, bytes: new TextEncoder().encode('new') });
const saveSeveral = (folder: string) =>
  writeProject(folder, project, {
    replace: true,
    files: {
      added: [entry('rules/c.xml')],
      changed: ['rules/a.xml', 'rules/b.xml'].map(entry),
      removed: ['rules/gone.xml'],
    },
  });

function contentsOf(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name !== 'rules');
  return Object.fromEntries(
    names.map((name) => [name.replace('\\', '/'), readFileSync(join(folder, name), 'utf8')]),
  );
}

test.each([0, 1, 2, 3, 4])(
  'a disk that is full after %i of several files leaves all the old ones',
  async (room) => {
    const folder = scratch(OLD);
    vi.mocked(fs.open).mockImplementation((...given) =>
      room-- > 0 ? open(...given) : Promise.reject(refusal('ENOSPC')),
    );
    expect(await saveSeveral(folder)).toMatchObject({ ok: false, problems: [{ code: 'file.diskFull' }] });
    expect(contentsOf(folder)).toEqual(OLD);
  },
);

test.each(['b.xml', 'project.json'])(
  'if %s cannot be replaced, the files before it are put back',
  async (held) => {
    const folder = scratch(OLD);
    vi.mocked(fs.rename).mockImplementation((from, to) =>
      String(to).endsWith(held) ? Promise.reject(refusal('EBUSY')) : Promise.resolve(renameSync(from, to)),
    );
    expect(await saveSeveral(folder)).toMatchObject({ ok: false, problems: [{ code: 'file.busy' }] });
    expect(contentsOf(folder)).toEqual(OLD);
  },
);

test('a disk that turns read-only half way is never read half way, and what is edited meanwhile is kept', async () => {
  const folder = scratch(OLD);
  let renames = 3;
  vi.mocked(fs.rename).mockImplementation((from, to) =>
    renames-- > 0 ? Promise.resolve(renameSync(from, to)) : Promise.reject(refusal('EROFS')),
  );
  expect(await saveSeveral(folder)).toMatchObject({ problems: [{ code: 'file.readOnly' }] });
  expect(await readProject(folder)).toMatchObject({
    ok: false,
    problems: [{ code: 'project.unfinishedSave' }],
  });

  renames = Infinity;
  await fs.writeFile(join(folder, 'rules/b.xml'), 'by hand');
  expect(valueOf(await readProject(folder)).name).toBe('Changed');
  expect(contentsOf(folder)).toEqual({
    'project.json': expect.any(String),
    'rules/a.xml': 'new',
    'rules/b.xml': 'new',
    'rules/b.old-1.xml': 'by hand',
    'rules/c.xml': 'new',
  });
});
