import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../testing/sandbox.ts';
import { readRecent, rememberProject } from './recent.ts';

test('a list of format 1 is read', async () => {
  const { at, write } = sandbox();
  write('recent.json', readFileSync(new URL('fixtures/recent-1.json', import.meta.url), 'utf8'));
  expect(await readRecent(at())).toEqual([
    { name: 'Market square', folder: '/projects/market' },
    { name: 'Hafenfest Süd', folder: '/projects/hafenfest' },
  ]);
});

test('the twelve newest are kept, each folder once', async () => {
  const { at } = sandbox();
  for (const name of 'abcdefghijklmf') await rememberProject(at('new'), { name, folder: at(name) });
  expect((await readRecent(at('new'))).map(({ name }) => name).join('')).toBe('fmlkjihgedcb');
});

test('a damaged list starts afresh, and a newer one is left alone', async () => {
  const { at, write } = sandbox();
  const entry = { name: 'Yard', folder: at('yard') };
  write('recent.json', '{"format": 1, "proj');
  await rememberProject(at(), entry);
  expect(await readRecent(at())).toEqual([entry]);

  const file = write('recent.json', '{"format": 2}');
  await rememberProject(at(), entry);
  expect(readFileSync(file, 'utf8')).toBe('{"format": 2}');
  expect(await readRecent(at())).toEqual([]);
});
