import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { fingerprint, replaceContents } from './files.js';

test('a build goes stale when a source is edited, added or removed, but not for a test', () => {
  const root = scratch({ 'src/deep/a.ts': 'a', 'src/b.ts': 'b', 'src/testing/c.ts': '' });
  const prints = new Set<string>();
  const distinctAfter = (change: () => void) => (
    change(),
    prints.add(fingerprint(root, ['src', 'absent'])).size
  );

  expect(distinctAfter(() => writeFileSync(join(root, 'src/a.test.ts'), 'test'))).toBe(1);
  expect(distinctAfter(() => rmSync(join(root, 'src/a.test.ts')))).toBe(1);
  expect(distinctAfter(() => writeFileSync(join(root, 'src/testing/c.ts'), 'helper'))).toBe(1);
  expect(distinctAfter(() => writeFileSync(join(root, 'src/deep/a.ts'), 'edited'))).toBe(2);
  expect(distinctAfter(() => writeFileSync(join(root, 'src/new.ts'), ''))).toBe(3);
  expect(distinctAfter(() => rmSync(join(root, 'src/b.ts')))).toBe(4);
});

test('a new build replaces the old one, chunks before entries', () => {
  const to = scratch({ 'cli.js': 'old', 'run-1.js': '' });
  expect(replaceContents(scratch({ 'cli.js': 'new', 'run-2.js': '' }), to)).toEqual(['run-2.js', 'cli.js']);
  expect(readdirSync(to)).toEqual(['cli.js', 'run-2.js']);
  expect(readFileSync(join(to, 'cli.js'), 'utf8')).toBe('new');
});
