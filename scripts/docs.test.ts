// The manual names files, headings and scripts, and none of them may have gone.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../host/projects/testing/scratch.ts';
import { scripts } from '../package.json';
import { ROOT } from './lib/processes.js';

const SOURCE_PATH =
  /^(shared|host|electron|cli|library|renderer|scripts|bin|e2e|bench|docs|\.github)\/[\w./-]*$/;

const prose = (file: string) => readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '');

const allOf = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, found]) => found);

/** As GitHub makes them. */
const anchorsOf = (file: string) =>
  allOf(prose(file), /^#+ (.*)$/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function brokenIn(root: string, page: string) {
  const file = join(root, page);
  const links = allOf(prose(file).replace(/`[^`\n]*`/g, ''), /\]\((?!https?:)([^)\s]+)\)/g).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  const paths = allOf(prose(file), /`([^`\n]+)`/g).filter(
    (path) => SOURCE_PATH.test(path) && !existsSync(join(root, path)),
  );
  const commands = allOf(readFileSync(file, 'utf8'), /npm run ([\w:-]+)/g).filter(
    (name) => !(name in scripts),
  );
  return [...links, ...paths, ...commands].map((name) => `${page}: ${name}`);
}

const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

test('every link, heading, source path and npm script that the manual names exists', () => {
  expect(PAGES.length).toBeGreaterThan(20);
  expect(['README.md', ...PAGES].flatMap((page) => brokenIn(ROOT, page))).toEqual([]);
});

test('each kind of broken reference is noticed', () => {
  const root = scratch({
    'a.md':
      '# Top\n[1](b.md#the-x-flag) [2](#top) `host/there.ts` [3](c.md) [4](b.md#y) `host/gone.ts` `npm run gone`',
    'b.md': '## The `x` flag\n```\n# y\n```',
    'host/there.ts': '',
  });
  expect(brokenIn(root, 'a.md')).toEqual(['a.md: c.md', 'a.md: b.md#y', 'a.md: host/gone.ts', 'a.md: gone']);
});
