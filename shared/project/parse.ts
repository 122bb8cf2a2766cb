import { error, fail, type Outcome } from '../problems/problem.ts';
import { findFaults } from './check.ts';
import { explainIssues } from './reading/explain.ts';
import { isRecord, quote, type Finding } from './field-path.ts';
import { locate, parseJson } from './reading/json-text.ts';
import { migrate } from './migrate.ts';
import { projectSchema, type Project } from './project.ts';
import { shortlist } from './reading/shortlist.ts';

export const PROJECT_FILE = 'project.json';

interface Inspection {
  project?: Project;
  findings: Finding[];
}

function inspect(value: unknown): Inspection {
  if (!isRecord(value)) {
    const problem = error({
      code: 'project.badField',
      subject: PROJECT_FILE,
      message: `A project must be an object, but this is ${quote(value)}.`,
      remedy: 'Write {"format": 1, "site": {"boundary": [[x, y], …]}}.',
    });
    return { findings: [{ path: [], problem }] };
  }
  const migrated = migrate(value);
  if (!migrated.ok) return { findings: migrated.problems.map((problem) => ({ path: ['format'], problem })) };

  const parsed = projectSchema.safeParse(migrated.value);
  return parsed.success
    ? { project: parsed.data, findings: findFaults(parsed.data) }
    : { findings: shortlist(explainIssues(parsed.error.issues, migrated.value)) };
}

/**
 * Migrates a value and fills in its defaults. Only a fault of structure fails it. The errors of
 * `checkProject` come with the project, so that it can be opened and mended.
 */
export function validateProject(value: unknown): Outcome<Project> {
  const { project, findings } = inspect(value);
  const problems = findings.map(({ problem }) => problem);
  return project ? { ok: true, value: project, problems } : fail(problems);
}

/** As `validateProject`, from the text of `file`, with a line and a column for each problem. */
export function parseProject(text: string, file: string = PROJECT_FILE): Outcome<Project> {
  const source = text.replace(/^\uFEFF+/, '');
  const json = parseJson(source, file);
  if (!json.ok) return json;

  const { project, findings } = inspect(json.value);
  const problems = locate(findings, source, file);
  return project ? { ok: true, value: project, problems: [...problems, ...json.problems] } : fail(problems);
}
