import { error, fail, succeed, type Outcome, type Problem } from '../problems/problem.ts';
import { quote } from './field-path.ts';
import { FORMAT } from './project.ts';

type ProjectDocument = Record<string, unknown>;

/** Returns a document of one format in the next, with every field that it does not know kept. */
export type Migration = (document: ProjectDocument) => ProjectDocument;

/**
 * Entry 0 turns format 1 into format 2, and so on. To change the format, add a step here, raise `FORMAT`
 * and add `fixtures/format-N.json`; the tests insist on all three.
 */
export const MIGRATIONS: readonly Migration[] = [];

export const newerFormat = (format: number, newest = FORMAT): Problem =>
  error({
    code: 'project.newerFormat',
    subject: 'format',
    message: `The project has format ${format}, but this version of Muster reads formats up to ${newest}.`,
    remedy: 'Open it with a newer version of Muster. The file was left untouched.',
  });

const badFormat = (format: unknown, newest: number): Problem =>
  error({
    code: format === undefined ? 'project.missingField' : 'project.badField',
    subject: 'format',
    message:
      format === undefined
        ? 'format is missing, so this may not be a Muster project.'
        : `format must be a whole number from 1, but is ${quote(format)}.`,
    remedy: `Start the project with "format": ${newest}.`,
  });

/** Brings a document of any earlier format up to the newest. */
export function migrate(document: ProjectDocument, steps = MIGRATIONS): Outcome<ProjectDocument> {
  const { format } = document;
  const newest = steps.length + 1;
  if (typeof format === 'number' && format > newest) return fail([newerFormat(format, newest)]);
  if (typeof format !== 'number' || !Number.isInteger(format) || format < 1) {
    return fail([badFormat(format, newest)]);
  }
  return succeed(
    steps
      .slice(format - 1)
      .reduce((older, step, i) => ({ ...step(older), format: format + i + 1 }), document),
  );
}
