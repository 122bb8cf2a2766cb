// Tests may run as root, whom no permission stops, so the disk's refusals are staged.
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
