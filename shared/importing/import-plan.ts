import type { Outcome } from '../problems/problem.ts';
import type { OnProgress } from '../problems/progress.ts';
import type { Project } from '../project/project.ts';
import { runStages } from './stages.ts';
import type { ImportedPlan, ImportOptions, PlanFile } from './types.ts';

/** Makes a project that can run a drill from a plan, or adds the plan to `into`, which is not changed. */
export async function importPlan(
  file: PlanFile,
  options: ImportOptions,
  into: Project | null,
  onProgress: OnProgress = () => {},
): Promise<Outcome<ImportedPlan>> {
  return (await runStages({ file, options, into, onProgress })).outcome;
}
