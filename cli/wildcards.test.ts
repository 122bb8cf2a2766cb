import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../host/projects/testing/scratch.ts';
import { build, musterJson } from './testing/muster.ts';
import { expandWildcards } from './wildcards.ts';

test.each([
  ['*.bvh', ['a (1).bvh', 'b.bvh']],
  ['?.*', ['b.bvh', 'b.txt']],
  ['a (?)*', ['a (1).bvh']],
  ['*.gpx', ['*.gpx']],
  ['gone/*.bvh', ['gone/*.bvh']],
])('%s stands for %j', (pattern, names) => {
  const folder = scratch({ 'b.bvh': '', 'a (1).bvh': '', 'b.txt': '', xbvh: '', '._b.bvh': '' });
  expect(expandWildcards(join(folder, pattern))).toEqual(names.map((name) => join(folder, name)));
});

test('a command that takes many files reads what a pattern matches', async () => {
  build('node');
  const { answer } = await musterJson(
    scratch({ 'walk.bvh': 'not a clip' }),
    'motion',
    '*.bvh',
    '--out',
    'map.bin',
  );
  expect(JSON.stringify(answer.problems)).toContain('walk.bvh');
});
