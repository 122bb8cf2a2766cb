import { error, fail, succeed, type Outcome } from '../problems/problem.ts';
import { NO_FILES, type ProjectFiles, type Work } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import { nameOf, projectOf, VERIFICATION_TESTS } from '../verification/catalogue.ts';
import { oldTown } from './old-town.ts';
import { yard } from './yard.ts';

export interface Template {
  id: string;
  title: string;
  description: string;
  /** The heading under which it is listed. A group's templates follow each other. */
  group: string;
}

const CATALOGUE: (Template & { create: () => Project; files?: ProjectFiles })[] = [
  {
    id: 'empty',
    title: 'Empty yard',
    description: 'A 60 × 40 m yard with one exit and 200 people.',
    group: 'Starting points',
    create: yard,
  },
  {
    id: 'demo',
    title: 'Old town',
    description: 'A walled town with a market square, a fenced festival ground and 5,000 people.',
    group: 'Starting points',
    create: oldTown,
  },
  ...VERIFICATION_TESTS.map((test) => ({
    id: test.id,
    title: nameOf(test),
    description: test.setup.slice(0, test.setup.search(/\.( |$)/) + 1),
    group: 'Verification tests',
    create: (): Project => projectOf(test),
  })),
];

export const TEMPLATES: Template[] = CATALOGUE.map(({ id, title, description, group }) => ({
  id,
  title,
  description,
  group,
}));

export function createFromTemplate(id: string): Outcome<Work> {
  const template = CATALOGUE.find((entry) => entry.id === id);
  if (template) return succeed({ project: template.create(), files: template.files ?? NO_FILES });
  return fail([
    error({
      code: 'template.unknown',
      subject: id,
      message: `There is no template called "${id}".`,
      remedy: `Choose one of: ${CATALOGUE.map((entry) => entry.id).join(', ')}.`,
    }),
  ]);
}
