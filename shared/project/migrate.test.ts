import { expect, test } from 'vitest';
import { migrate, MIGRATIONS, type Migration } from './migrate.ts';
import { parseProject } from './parse.ts';
import { FORMAT } from './project.ts';
import { fixtureText, valueOf } from './testing/samples.ts';

const steps: Migration[] = [
  ({ name, ...rest }) => ({ ...rest, title: name }),
  ({ title, ...rest }) => ({ ...rest, about: { title } }),
];

test('there is a step up from every earlier format', () => {
  expect(MIGRATIONS).toHaveLength(FORMAT - 1);
});

test.each(Array.from({ length: FORMAT }, (_, i) => i + 1))('a project of format %i opens', (format) => {
  const text = fixtureText(`format-${format}`);
  expect(JSON.parse(text).format).toBe(format);
  expect(parseProject(text)).toMatchObject({ ok: true, value: { format: FORMAT }, problems: [] });
});

test('the newest format is read field for field', () => {
  const text = fixtureText(`format-${FORMAT}`);
  expect(valueOf(parseProject(text))).toMatchObject(JSON.parse(text));
});

test.each([
  { format: 1, name: 'Yard', ours: [1] },
  { format: 2, title: 'Yard', ours: [1] },
  { format: 3, about: { title: 'Yard' }, ours: [1] },
])('format $format takes just the steps that it lacks, in order', (document) => {
  const migrated = migrate(Object.freeze(document), steps);
  expect(valueOf(migrated)).toEqual({ format: 3, about: { title: 'Yard' }, ours: [1] });
});

test('a format past the last step is refused', () => {
  expect(migrate({ format: 4 }, steps)).toMatchObject({
    ok: false,
    problems: [{ code: 'project.newerFormat', message: expect.stringMatching(/format 4.*up to 3/) }],
  });
});
