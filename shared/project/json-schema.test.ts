import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { projectSchema } from './project.ts';
import { fixtureText, yardWith } from './testing/samples.ts';

const PUBLISHED = '../../docs/project.schema.json';

test('the published schema is current (refresh it with `npm run schema`)', async () => {
  const schema = { title: 'Muster project', ...z.toJSONSchema(projectSchema, { io: 'input' }) };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(PUBLISHED);
});

test('the published schema takes what Muster takes', () => {
  const published = z.fromJSONSchema(JSON.parse(readFileSync(new URL(PUBLISHED, import.meta.url), 'utf8')));
  const takes = (document: unknown) => published.safeParse(document).success;
  expect(takes(JSON.parse(fixtureText('format-1')))).toBe(true);
  expect(takes(yardWith({ 'site.ours': 1, scenarios: undefined }))).toBe(true);
  expect(takes(yardWith({ 'site.boundary': undefined }))).toBe(false);
  expect(takes(yardWith({ 'site.boundary.0': [1, 2, 3] }))).toBe(false);
  expect(takes(yardWith({ 'scenarios.0.crowds.0.speed': { mean: 1 } }))).toBe(false);
});
