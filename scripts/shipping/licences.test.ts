import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, beforeAll, expect, test } from 'vitest';
import { build } from '../../cli/testing/muster.ts';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { packageOf } from '../lib/bundled.js';
import { ROOT } from '../lib/processes.js';
import { creditOf, isPermitted, noticesOf, PAGE, shippedCredits, withList } from './licences.js';

describe('of what is shipped', () => {
  beforeAll(() => build('node', 'renderer'));

  test('the manual’s list is current', () => {
    const page = readFileSync(PAGE, 'utf8');
    expect(page, 'Run `npm run licences`, and commit docs/licences.md').toBe(
      withList(page, shippedCredits()),
    );
  });

  test('every licence is a permitted one', () => {
    const others = shippedCredits().filter(({ licence }) => !isPermitted(licence));
    expect(others.map(({ name, licence }) => `${name}: ${licence}`)).toEqual([]);
  });

  test('the command, the page, the editor and the font count, and the tools do not', () => {
    const names = shippedCredits().map(({ name }) => name);
    expect(names).toEqual(
      expect.arrayContaining(['commander', 'react', 'monaco-editor', '@fontsource-variable/inter']),
    );
    expect(
      names.filter((name) => ['vitest', 'electron-builder', 'recast-navigation'].includes(name)),
    ).toEqual([]);
  });
});

test.each([
  [join(ROOT, 'node_modules/ws/lib/sender.js'), 'node_modules/ws'],
  ['C:\\work\\node_modules\\@a\\b\\node_modules\\c\\index.js?inline', 'node_modules/@a/b/node_modules/c'],
  [join(ROOT, 'shared/drill/drill.ts'), undefined],
])('%s is of %s', (id, folder) => expect(packageOf(id)).toBe(folder));

test.each([
  ['MIT', true],
  ['(MPL-2.0 OR GPL-3.0-only)', true],
  ['(MIT AND Zlib)', true],
  ['MIT AND GPL-3.0-only', false],
  ['(MIT OR ISC) AND GPL-3.0-only', false],
  ['GPL-3.0-only AND (ISC OR MIT OR Zlib)', false],
  ['not stated', false],
])('%s is permitted: %s', (licence, permitted) => expect(isPermitted(licence)).toBe(permitted));

test('a package’s notices are passed on whole, and one without any still gets its credit', () => {
  const manifest = (name: string) =>
    JSON.stringify({ name, version: '1.2.3', license: 'MIT', author: { name: 'Ada' } });
  const full = scratch({
    'package.json': manifest('full'),
    'LICENCE.md': 'Terms\r\nhere',
    NOTICE: 'And this',
    'index.js': 'Code',
  });
  const notices = noticesOf([creditOf(full), creditOf(scratch({ 'package.json': manifest('bare') }))]);
  expect(notices).toMatch(/full 1\.2\.3 \(MIT\)[^=]*Terms\nhere\n\nAnd this\n/);
  expect(notices).toMatch(/bare 1\.2\.3 \(MIT\)\nBy Ada[^=]*spdx\.org\/licenses\/MIT/);
  expect(notices).not.toContain('Code');
});
