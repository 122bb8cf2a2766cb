import { checkScriptsOf } from '../../host/drills/scripts.ts';
import { checkRules } from '../../shared/city/model/check.ts';
import { City } from '../../shared/city/model/city.ts';
import { readCoats } from '../../shared/drill/paint/coats.ts';
import { checkFigures } from '../../shared/figures/check.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import { STATUS, type Answer } from '../answer.ts';
import { openProject } from '../open-project.ts';
import { counted } from '../output/terminal-text.ts';

/** Adds the faults of the project's files to those found on opening it. */
async function withFileProblems(work: Work, known: Problem[]): Promise<Problem[]> {
  const found = [
    ...readCoats(work.project.layers, work.files).problems,
    ...(await checkFigures(work)),
    ...(await checkScriptsOf(work)),
  ];
  // A file outside the folder is never read, but it is not missing.
  const isOutside = (problem: Problem): boolean =>
    problem.code.endsWith('.missing') &&
    known.some(({ code, subject }) => code === 'project.pathOutside' && subject === problem.subject);
  return [
    ...known,
    ...found.filter((problem) => !isOutside(problem)),
    ...checkRules(new City(work.project.site, work.files)),
  ];
}

export async function check(folder: string): Promise<Answer> {
  const opened = await openProject(folder);
  const problems = opened.ok ? await withFileProblems(opened.value, opened.problems) : opened.problems;
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const tally = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}.`;
  return {
    status: errors > 0 ? STATUS.badInput : STATUS.done,
    summary: [problems.length > 0 ? tally : 'No problems found.'],
    problems,
  };
}
