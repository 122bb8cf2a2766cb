import { portray } from '../../host/studies/portrait-job.ts';
import { WALKERS } from '../../shared/crowd/walkers.ts';
import { chooseModels } from '../../shared/drill/models.ts';
import type { DrillOptions } from '../../shared/drill/result.ts';
import { chooseScenario } from '../../shared/drill/settings.ts';
import { hasErrors } from '../../shared/problems/problem.ts';
import { endingOf } from '../../shared/study/walkers/charts.ts';
import { comparisonPage, isComparisonPage } from '../../shared/study/walkers/page.ts';
import type { Portrait } from '../../shared/study/walkers/portrait.ts';
import { refusal, STATUS, withoutDuplicates, type Answer } from '../answer.ts';
import { openProject } from '../open-project.ts';
import { progressDisplay } from '../output/progress.ts';
import { table } from '../output/terminal-text.ts';
import { obstaclesTo, savePage, type PageKind } from '../page-file.ts';

const PAGE: PageKind = { code: 'compare.fileExists', name: 'comparison', isOne: isComparisonPage };

export interface CompareFlags extends Pick<
  DrillOptions,
  'scenario' | 'people' | 'seed' | 'until' | 'router'
> {
  walkers?: string[];
  out?: string;
}

export async function compare(folder: string, flags: CompareFlags): Promise<Answer> {
  const { walkers = WALKERS.map(({ name }) => name), out, scenario, people, seed, until, router } = flags;
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return refusal(opened.problems);
  const runs = [...new Set(walkers)].map((walker) => ({ scenario, people, seed, until, router, walker }));
  for (const options of runs) {
    const chosen = chooseScenario(opened.value.project, options);
    const models = chosen.ok ? chooseModels(chosen.value) : chosen;
    if (!models.ok) return refusal(models.problems);
  }
  const obstacles = out === undefined ? [] : await obstaclesTo(out, PAGE);
  if (obstacles.length > 0) return refusal(obstacles);

  const progress = progressDisplay();
  const portraits: Portrait[] = [];
  const problems = [...opened.problems];
  for (const options of runs) {
    const made = await portray(opened.value, options, { onProgress: progress.show });
    progress.clear();
    if (!made.ok) return refusal(made.problems);
    portraits.push(made.value);
    problems.push(...made.problems);
  }
  const unsaved =
    out === undefined ? [] : await savePage(out, comparisonPage(opened.value.project.name, portraits), PAGE);
  return {
    status: unsaved.length > 0 ? STATUS.badInput : STATUS.done,
    fields: { walkers: portraits },
    summary: [
      ...table(portraits.map((one) => [one.walker, endingOf(one)])),
      ...(out && unsaved.length === 0 ? [`Wrote ${out}.`] : []),
    ],
    problems: withoutDuplicates([...problems, ...unsaved]),
  };
}
