import { ActiveDrill } from '../../shared/drill/active/active-drill.ts';
import { createDrill, type Runtime } from '../../shared/drill/create.ts';
import type { Drill } from '../../shared/drill/drill.ts';
import type { DrillOptions } from '../../shared/drill/result.ts';
import type { Point } from '../../shared/geometry/shapes.ts';
import type { Outcome } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import { threadPool } from '../threads/pool.ts';
import { memoryForDrill } from './memory.ts';
import { scriptsFor } from './scripts.ts';

interface Means extends Pick<Runtime, 'walkers' | 'onProgress'> {
  /** One per core, if left out. */
  threads?: number;
  /** Makes it the active grid's preview, which starts round this stored point. */
  activeAt?: Point;
}

/** Sets a drill up with all that Node can lend it. The caller disposes of it. */
export async function startDrill(
  { project, files }: Work,
  options: DrillOptions,
  { threads, activeAt, ...others }: Means = {},
): Promise<Outcome<Drill>> {
  const clock = (): number => performance.now() / 1000;
  const scripts = await scriptsFor({ project, files }, options.scenario);
  const runtime = {
    ...others,
    files,
    threads: threadPool(threads),
    memory: memoryForDrill(),
    scripts,
    clock,
  };
  return activeAt
    ? ActiveDrill.start(project, options, activeAt, runtime)
    : createDrill(project, options, runtime);
}
