import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { build, muster, musterJson, refusedWith } from '../testing/muster.ts';

beforeAll(() => build('node'));

test('it lists the tests that it ran, and writes a page that a later run replaces', async () => {
  const cwd = scratch();
  const page = () => readFileSync(join(cwd, 'muster-verification.html'), 'utf8');
  expect(await musterJson(cwd, 'verify', '--only', 'rimea-2', 'rimea-1')).toMatchObject({
    status: 0,
    answer: {
      tests: [
        { id: 'rimea-1', passed: true },
        { id: 'rimea-2', passed: true },
      ],
      problems: [],
    },
  });
  expect(page()).toContain('2 of 2 passed.');

  const { status, stdout } = await muster(cwd, 'verify', '--only', 'rimea-1');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^passed +rimea-1 [^]*40 m take 30\./)]);
  expect(page()).toContain('1 of 1 passed.');
});

test("somebody else's page is left alone", async () => {
  const cwd = scratch({ 'index.html': '<p>Mine</p>' });
  expect(await musterJson(cwd, 'verify', '--out', 'index.html')).toMatchObject(
    refusedWith('verify.fileExists'),
  );
  expect(readFileSync(join(cwd, 'index.html'), 'utf8')).toBe('<p>Mine</p>');
});

test('if the usual page cannot be written, the tests still run, with a warning', async () => {
  const cwd = scratch({ 'muster-verification.html': '<p>Mine</p>' });
  expect(await musterJson(cwd, 'verify', '--only', 'rimea-1')).toMatchObject({
    status: 0,
    answer: {
      page: null,
      tests: [{ passed: true }],
      problems: [{ severity: 'warning', code: 'verify.fileExists' }],
    },
  });
  expect(readFileSync(join(cwd, 'muster-verification.html'), 'utf8')).toBe('<p>Mine</p>');
});

test.each([
  ['--only rimea-17', 'verify.unknownTest'],
  ['--walker moonwalk', 'drill.unknownModel'],
  ['--out nowhere/page.html', 'file.missing'],
  ['--out project.json', 'cli.usage'],
  ['--quick --only rimea-1', 'cli.usage'],
])('verify %s is refused, and writes nothing', async (words, code) => {
  const cwd = scratch();
  expect(await musterJson(cwd, 'verify', ...words.split(' '))).toMatchObject(refusedWith(code));
  expect(readdirSync(cwd)).toEqual([]);
});

test("a test's template runs as an ordinary project, with either preset", async () => {
  const cwd = scratch();
  await muster(cwd, 'new', 'room', '--template', 'imo-4');
  const design = await musterJson(cwd, 'run', 'room');
  const measured = await musterJson(cwd, 'run', 'room', '--preset', 'measured');
  expect([design.answer.preset, measured.answer.preset]).toEqual(['design', 'measured']);
  expect(design.answer.clearanceSeconds).toBeGreaterThan(measured.answer.clearanceSeconds);
});
