// A linter that silently checks nothing passes too, so this shows it each kind of violation.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inCheckout } from '../cli/testing/muster.ts';
import { scratch } from '../host/projects/testing/scratch.ts';

const MAY_IMPORT: Record<string, string[]> = {
  shared: [],
  host: ['shared'],
  electron: ['host', 'shared'],
  cli: ['host', 'shared'],
  renderer: ['shared'],
};

/** The files in which the project's own lint settings find the rule broken. */
function offenders(files: Record<string, string>, rule: RegExp) {
  const cwd = scratch({ '.oxlintrc.json': readFileSync(inCheckout('.oxlintrc.json')), ...files });
  const oxlint = inCheckout('node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format=json'], { cwd, encoding: 'utf8' });
  const found: { code: string; filename: string; severity: string }[] = JSON.parse(stdout).diagnostics;
  const broken = found.filter(({ code, severity }) => rule.test(code) && severity === 'error');
  return [...new Set(broken.map(({ filename }) => filename.replaceAll('\\', '/')))].toSorted();
}

test.each([
  ['an import', (from: string) => `import { a } from '${from}';\nexport const b = a;`],
  ['a type import', (from: string) => `import type { A } from '${from}';\nexport type B = A;`],
  ['a re-export', (from: string) => `export { a } from '${from}';`],
  ['a lazy import', (from: string) => `export const b = await import('${from}');`],
])('%s across folders is refused exactly where the table forbids it', (_, source) => {
  const folders = Object.keys(MAY_IMPORT);
  const cases = folders.flatMap((from) =>
    folders
      .filter((to) => to !== from)
      .map((to) => ({ file: `${from}/inner/uses-${to}.ts`, to, allowed: MAY_IMPORT[from].includes(to) })),
  );
  const files = Object.fromEntries(cases.map(({ file, to }) => [file, source(`../../${to}/deep/a.ts`)]));
  const forbidden = cases.filter(({ allowed }) => !allowed).map(({ file }) => file);
  expect(offenders(files, /no-restricted-imports/)).toEqual(forbidden.toSorted());
});

test('shared/ can reach neither Node, Electron nor the DOM', () => {
  const files = {
    'shared/bare.ts': "export { readFile } from 'fs';",
    'shared/dom.ts': 'export const title = document.title;',
    'shared/electron.ts': "export { app } from 'electron';",
    'shared/node.ts': "export { readFile } from 'node:fs/promises';",
    'shared/process.ts': 'export const { env } = process;',
  };
  expect(offenders(files, /no-restricted|no-nodejs-modules/)).toEqual(Object.keys(files));
});

test('a cycle is refused', () => {
  const files = {
    'shared/a.ts': "import { b } from './b.ts';\nexport const a = (): number => b();",
    'shared/b.ts': "import { a } from './a.ts';\nexport const b = (): number => a();",
  };
  expect(offenders(files, /no-cycle/)).toEqual(Object.keys(files));
});
