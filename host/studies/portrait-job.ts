import type { DrillOptions } from '../../shared/drill/result.ts';
import { fail, hasErrors, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import { portraitOf, type Portrait } from '../../shared/study/walkers/portrait.ts';
import { startDrill } from '../drills/start.ts';

/** Runs a scene under one walker, in this process. */
export async function portray(
  work: Work,
  options: DrillOptions & { walker: string },
  means: Parameters<typeof startDrill>[2],
): Promise<Outcome<Portrait>> {
  const started = await startDrill(work, options, means);
  if (!started.ok) return started;
  try {
    const portrait = portraitOf(options.walker, started.value, work.project.site, means?.onProgress);
    // That the walkers are not all validated is the very point.
    const problems = portrait.result.problems.filter(({ code }) => code !== 'drill.unvalidated');
    return hasErrors(problems) ? fail(problems) : succeed(portrait, problems);
  } finally {
    started.value.dispose();
  }
}
