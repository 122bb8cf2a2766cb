import path from 'node:path';
import { expect, test } from 'vitest';
import { isBelow } from './paths.ts';
import { folderName } from '../user/places.ts';

test.each([
  ['/plans/yard/rules/a.xml', true],
  ['/plans/yard/..odd', true],
  ['/plans/yard', false],
  ['/plans/yard/../other', false],
  ['/plans/yard-two/a', false],
  ['/plans/YARD/a', false],
])('on Unix, %s below /plans/yard is %s', (target, below) => {
  expect(isBelow('/plans/yard', target, path.posix)).toBe(below);
});

test.each([
  ['c:\\PLANS\\yard\\a', true],
  ['C:/plans/yard/a', true],
  ['C:\\plans\\yard\\..\\other', false],
  ['C:\\plans\\yard/a\\..\\..\\other', false],
  ['D:\\plans\\yard\\a', false],
  ['\\\\server\\plans\\yard\\a', false],
])('on Windows, %s below C:\\plans\\yard is %s', (target, below) => {
  expect(isBelow('C:\\plans\\yard', target, path.win32)).toBe(below);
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
