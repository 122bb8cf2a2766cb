import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../projects/testing/scratch.ts';
import { deleteStudy, keepStudy, listStudies } from './folder.ts';

const FIRST_VERSION = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');

test('a study of the first version is read, kept again and deleted; a damaged or newer one is named', async () => {
  const folder = scratch({
    'studies/old.json': FIRST_VERSION,
    'studies/cut.json': FIRST_VERSION.slice(0, 200),
    'studies/newer.json': JSON.stringify({ ...JSON.parse(FIRST_VERSION), version: 2 }),
  });
  const { studies, problems } = await listStudies(folder);
  expect(studies).toMatchObject([{ id: 'old', study: JSON.parse(FIRST_VERSION).study }]);
  expect(problems.map(({ subject }) => subject).toSorted()).toEqual([
    'studies/cut.json',
    'studies/newer.json',
  ]);

  await keepStudy(folder, { ...studies[0], id: 'copy' });
  await deleteStudy(folder, 'old');
  expect((await listStudies(folder)).studies).toEqual([{ ...studies[0], id: 'copy' }]);
});
