import { summariseSite } from '../../shared/city/summary.ts';
import { hasErrors } from '../../shared/problems/problem.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { openProject } from '../open-project.ts';
import { siteLines } from '../output/site-lines.ts';

export async function info(folder: string): Promise<Answer> {
  const opened = await openProject(folder);
  // With a boundary that crosses itself, say, the areas would be wrong.
  if (!opened.ok || hasErrors(opened.problems)) return refusal(opened.problems);

  const { name, site, scenarios } = opened.value.project;
  const summary = summariseSite(site);
  const ids = scenarios.map(({ id }) => id);
  return {
    status: STATUS.done,
    fields: { name, ...summary, scenarios: ids },
    summary: [name, ...siteLines(summary), `Scenarios: ${ids.join(', ') || 'none'}`],
    problems: opened.problems,
  };
}
