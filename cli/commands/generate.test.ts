import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { build, musterJson, refusedWith, townText } from '../testing/muster.ts';

beforeAll(() => build('node'));

test('a generated town is as asked, and runs', async () => {
  const cwd = scratch();
  const options = '--pattern grid --width 150 --depth 120.5 --no-courtyards --people 40'.split(' ');
  expect(await musterJson(cwd, 'generate', 'town', ...options)).toMatchObject({
    status: 0,
    answer: { name: 'town', extent: [0, 0, 150, 120.5], courtyards: 0, exits: 4 },
  });
  expect(await musterJson(cwd, 'run', 'town')).toMatchObject({ status: 0, answer: { people: { out: 40 } } });
});

test('a bad option makes nothing', async () => {
  const cwd = scratch();
  expect(await musterJson(cwd, 'generate', 'town', '--width', '5')).toMatchObject(
    refusedWith('generate.badOption'),
  );
  expect(await musterJson(cwd, 'generate', 'town', '--street-width', '7,5')).toMatchObject({ status: 2 });
  expect(readdirSync(cwd)).toEqual([]);
});

test('a project is never overwritten', async () => {
  const cwd = scratch({ 'town/project.json': '{ half' });
  expect(await musterJson(cwd, 'generate', 'town')).toMatchObject(refusedWith('project.exists'));
  expect(townText(cwd)).toBe('{ half');
});
