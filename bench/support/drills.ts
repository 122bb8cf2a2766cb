import { threadPool } from '../../host/threads/pool.ts';
import { createDrill } from '../../shared/drill/create.ts';
import type { Drill } from '../../shared/drill/drill.ts';
import type { DrillOptions } from '../../shared/drill/result.ts';
import type { ProjectFiles } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
import { valueOf } from './value-of.ts';

export const clock = (): number => performance.now() / 1000;

export function startDrill(
  project: Project,
  options: DrillOptions,
  threads?: number,
  files?: ProjectFiles,
): Drill {
  return valueOf(createDrill(project, options, { threads: threadPool(threads), clock, files }));
}

export function finish(drill: Drill): Drill {
  while (!drill.finished) drill.step();
  drill.dispose();
  return drill;
}
