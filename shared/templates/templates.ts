import { error, fail, succeed, type Outcome } from '../problems/problem.ts';
import { NO_FILES, type Work } from '../project/files.ts';
import type { Project } from '../project/project.ts';
import { nameOf, projectOf, VERIFICATION_TESTS } from '../verification/catalogue.ts';
import { busStop } from './bus-stop.ts';
import { CASBURN_TEMPLATES } from './casburn.ts';
import { marketDay } from './market-day.ts';
import { oldTown } from './old-town.ts';
import { twoIncidents } from './two-incidents.ts';
import { yard } from './yard.ts';

interface Template {
  id: string;
  title: string;
  description: string;
  /** The heading under which it is listed. A group's templates follow each other. */
  group: string;
}

const bare = (project: Project): Work => ({ project, files: NO_FILES });

const CATALOGUE: (Template & { create: () => Work })[] = [
  {
    id: 'empty',
    title: 'Empty yard',
    description: 'A 60 × 40 m yard with one exit and 200 people.',
    group: 'Starting points',
    create: () => bare(yard()),
  },
  {
    id: 'demo',
    title: 'Old town',
    description: 'A walled town with a market square, a fenced festival ground and 5,000 people.',
    group: 'Starting points',
    create: () => bare(oldTown()),
  },
  {
    id: 'bus-stop',
    title: 'Bus stop',
    description: 'A street with painted obstacles, a signalled crossing, a timetable and a script.',
    group: 'Starting points',
    create: busStop,
  },
  {
    id: 'market-day',
    title: 'Market day',
    description: 'Ten minutes of daily life in the old town, drawn to the stalls, and then the alarm.',
    group: 'Starting points',
    create: marketDay,
  },
  {
    id: 'two-incidents',
    title: 'Two incidents',
    description: 'Two fires in the old town. People flee, shelter, watch and respond.',
    group: 'Starting points',
    create: twoIncidents,
  },
  ...CASBURN_TEMPLATES.map(({ project, ...template }) => ({
    ...template,
    group: 'Motion capture',
    create: (): Work => bare(project()),
  })),
  ...VERIFICATION_TESTS.map((test) => ({
    id: test.id,
    title: nameOf(test),
    description: test.setup.slice(0, test.setup.search(/\.( |$)/) + 1),
    group: 'Verification tests',
    create: (): Work => bare(projectOf(test)),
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
  if (template) return succeed(template.create());
  return fail([
    error({
      code: 'template.unknown',
      subject: id,
      message: `There is no template called "${id}".`,
      remedy: `Choose one of: ${CATALOGUE.map((entry) => entry.id).join(', ')}.`,
    }),
  ]);
}
