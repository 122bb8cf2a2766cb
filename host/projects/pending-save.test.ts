import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { holdsProject, readProject } from './folder.ts';
import { scratch } from './testing/scratch.ts';

const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/pending-save-1/${name}`, import.meta.url), 'utf8');
const pending = (plan: string, under = '') => ({
  [`${under}.saving/plan.json`]: plan,
  [`${under}.saving/draft-0`]: fixture('draft-0'),
});

test('a first save of format 1 that was cut short is finished by whoever reads it', async () => {
  const folder = scratch(pending(fixture('plan.json')));
  expect(await holdsProject(folder)).toBe(true);
  expect(await readProject(folder)).toMatchObject({ value: { name: 'New' } });
  expect(readdirSync(folder)).toEqual(['project.json']);
});

test.each([
  ['is newer', fixture('plan.json').replace(/"format": ?1/, '"format": 2')],
  ['is damaged', '{'],
  ['leads out of the folder', fixture('plan.json').replace('project.json', '../outside.json')],
])('a plan that %s is refused, and nothing moves', async (_, plan) => {
  const parent = scratch(pending(plan, 'yard/'));
  expect(await readProject(join(parent, 'yard'))).toMatchObject({
    problems: [{ code: 'project.unfinishedSave' }],
  });
  expect(readdirSync(parent, { recursive: true })).toHaveLength(4);
});
