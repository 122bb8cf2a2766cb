import type { Problem } from '../../shared/problems/problem.ts';
import { checkProject } from '../../shared/project/check.ts';
import type { Project } from '../../shared/project/project.ts';
import type { ProblemSource } from './state.ts';

export interface ListedProblem extends Problem {
  source: ProblemSource | 'project';
}

const checked = new WeakMap<Project, Problem[]>();

function problemsOf(project: Project): Problem[] {
  const problems = checked.get(project) ?? checkProject(project);
  checked.set(project, problems);
  return problems;
}

const keyOf = ({ code, subject, message, line, column }: Problem): string =>
  JSON.stringify([code, subject, message, line, column]);

/** The first of each problem that is said more than once. */
export function distinct<T extends Problem>(problems: T[]): T[] {
  const seen = new Set<string>();
  return problems.filter((problem) => !seen.has(keyOf(problem)) && seen.add(keyOf(problem)));
}

/**
 * Leaves out what checking `project` finds. Those problems are listed afresh after every edit,
 * whereas a copy of them in a report would outlive its cause.
 */
export function beyondChecks(problems: Problem[], project: Project): Problem[] {
  const found = new Set(problemsOf(project).map(({ code, subject }) => `${code} ${subject}`));
  return problems.filter(({ code, subject }) => !found.has(`${code} ${subject}`));
}

/** The project's own problems and those last reported, each once, errors first. */
export function gatherProblems(project: Project, reports: Record<ProblemSource, Problem[]>): ListedProblem[] {
  const sources = Object.entries({ project: problemsOf(project), ...reports }) as [
    ListedProblem['source'],
    Problem[],
  ][];
  const listed = sources.flatMap(([source, problems]) => problems.map((problem) => ({ ...problem, source })));
  return distinct(listed).sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
