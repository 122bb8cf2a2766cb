import path from 'node:path';
import { expect, test } from 'vitest';
import { isBelow } from './paths.ts';
import { folderName } from './places.ts';

test.each([
  ['/work/yard/rules/a.xml', true],
  ['/work/yard/..odd', true],
  ['/work/yard', false],
  ['/work/yard/../other', false],
  ['/work/yard-two/a', false],
  ['/work/YARD/a', false],
])('on Unix, %s below /work/yard is %s', (target, below) => {
  expect(isBelow('/work/yard', target, path.posix)).toBe(below);
});

test.each([
  ['c:\\WORK\\yard\\a', true],
  ['C:/work/yard/a', true],
  ['C:\\work\\yard\\..\\other', false],
  ['C:\\work\\yard/a\\..\\..\\other', false],
  ['D:\\work\\yard\\a', false],
  ['\\\\server\\work\\yard\\a', false],
])('on Windows, %s below C:\\work\\yard is %s', (target, below) => {
  expect(isBelow('C:\\work\\yard', target, path.win32)).toBe(below);
});

test.each([
  ['Hafenfest Süd 2.0', 'Hafenfest Süd 2.0'],
  ['../../etc', 'etc'],
  ['a/b\\c: d?', 'a b c d'],
  ['..', 'Untitled'],
  ['', 'Untitled'],
  ['Nul.txt', '_Nul.txt'],
  ['Concert', 'Concert'],
  ['end. ', 'end'],
  ['🚶'.repeat(100), '🚶'.repeat(60)],
])('the project %j is kept in the folder %j', (name, folder) => {
  expect(folderName(name)).toBe(folder);
});
