import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { scratch } from '../../host/projects/testing/scratch.ts';
import { build, muster, musterJson, refusedWith, townText } from '../testing/muster.ts';

beforeAll(() => build('node'));

test('a new project is named after its folder, and runs', async () => {
  const cwd = scratch();
  expect(await musterJson(cwd, 'new', 'events/Köln fair')).toMatchObject({
    status: 0,
    answer: { name: 'Köln fair' },
  });
  expect(await musterJson(cwd, 'run', 'events/Köln fair')).toMatchObject({
    status: 0,
    answer: { status: 'cleared' },
  });
});

test('the template demo is the built-in district', async () => {
  const cwd = scratch();
  await muster(cwd, 'new', 'town', '--template', 'demo');
  const copy = await musterJson(cwd, 'info', 'town');
  expect(copy.answer.buildings).toBeGreaterThan(100);
  expect(copy).toEqual(await musterJson(cwd, 'info', 'demo'));
});

test('a project is never overwritten, not even a damaged one', async () => {
  const cwd = scratch({ 'town/project.json': '{ half' });
  expect(await musterJson(cwd, 'new', 'town')).toMatchObject(refusedWith('project.exists'));
  expect(townText(cwd)).toBe('{ half');
});

test('an unknown template and the word demo make nothing, but ./demo is a folder', async () => {
  const cwd = scratch();
  expect(await musterJson(cwd, 'new', 'town', '--template', 'moon')).toMatchObject(
    refusedWith('template.unknown'),
  );
  expect(await musterJson(cwd, 'new', 'demo')).toMatchObject(refusedWith('project.builtIn'));
  expect(readdirSync(cwd)).toEqual([]);

  await muster(cwd, 'new', './demo');
  expect((await musterJson(cwd, 'info', './demo')).answer.buildings).toBe(0);
});
