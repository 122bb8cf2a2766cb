import { checkScriptsOf } from '../../host/drills/scripts.ts';
import { checkRules } from '../../shared/city/model/check.ts';
import { City } from '../../shared/city/model/city.ts';
import { readCoats } from '../../shared/drill/paint/coats.ts';
import { checkFigures } from '../../shared/figures/check.ts';
import type { Problem } from '../../shared/problems/problem.ts';
import { STATUS, type Answer } from '../answer.ts';
import { openProject } from '../open-project.ts';
import { counted } from '../output/terminal-text.ts';

export async function check(folder: string): Promise<Answer> {
  const opened = await openProject(folder);
  const city = opened.ok ? new City(opened.value.project.site, opened.value.files) : null;
  const pictures = opened.ok ? readCoats(opened.value.project.layers, opened.value.files).problems : [];
  const figures = opened.ok ? await checkFigures(opened.value) : [];
  const scripts = opened.ok ? await checkScriptsOf(opened.value) : [];
  const isSaidAgain = ({ code, subject }: Problem): boolean =>
    code === 'project.missingFile' &&
    [...pictures, ...figures, ...scripts].some((problem) => problem.subject === subject);
  // A file outside the folder is never read, but it is not missing.
  const isOutside = (problem: Problem): boolean =>
    problem.code.endsWith('.missing') &&
    opened.problems.some(
      ({ code, subject }) => code === 'project.pathOutside' && subject === problem.subject,
    );
  const problems = [
    ...opened.problems.filter((problem) => !isSaidAgain(problem)),
    ...[...pictures, ...figures, ...scripts].filter((problem) => !isOutside(problem)),
    ...(city ? checkRules(city) : []),
  ];
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const tally = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}.`;
  return {
    status: errors > 0 ? STATUS.badInput : STATUS.done,
    summary: [problems.length > 0 ? tally : 'No problems found.'],
    problems,
  };
}
