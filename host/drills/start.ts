import { createDrill } from '../../shared/drill/create.ts';
import type { Drill } from '../../shared/drill/drill.ts';
import type { DrillOptions } from '../../shared/drill/result.ts';
import type { Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import type { Work } from '../../shared/project/files.ts';
import { threadPool } from '../threads/pool.ts';
import { scriptsFor } from './scripts.ts';

interface Means {
  /** One per core, if left out. */
  threads?: number;
  onProgress?: OnProgress;
}

/** Sets a drill up with all that Node can lend it. The caller disposes of it. */
export async function startDrill(
  { project, files }: Work,
  options: DrillOptions,
  { threads, onProgress }: Means = {},
): Promise<Outcome<Drill>> {
  const clock = (): number => performance.now() / 1000;
  const scripts = await scriptsFor({ project, files }, options.scenario);
  return createDrill(project, options, { files, threads: threadPool(threads), scripts, clock, onProgress });
}
