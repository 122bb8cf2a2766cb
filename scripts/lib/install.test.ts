import { expect, test } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { isInstalled } from './install.js';

const lockfile = (version: string, others = {}) =>
  JSON.stringify({ packages: { 'node_modules/a': { version }, ...others } });

const wanted = {
  'package-lock.json': lockfile('2.0.0', { '': {}, 'node_modules/for-macos': { optional: true } }),
};
const unpacked = { 'node_modules/a/package.json': '{}' };
const recorded = (version: string) => ({ 'node_modules/.package-lock.json': lockfile(version) });

test.each([
  ['a fresh clone', false, {}],
  ['an installation that was broken off', false, unpacked],
  ['an older version', false, { ...unpacked, ...recorded('1.0.0') }],
  ['a deleted package', false, recorded('2.0.0')],
  ["all but other systems' packages", true, { ...unpacked, ...recorded('2.0.0') }],
])('with %s, installed is %s', (_, installed, files) => {
  expect(isInstalled(scratch({ ...wanted, ...files }))).toBe(installed);
});
