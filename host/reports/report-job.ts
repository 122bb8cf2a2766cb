import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import { filesFrom } from '../../shared/project/files.ts';
import type { Task } from '../jobs/messages.ts';
import { reportFile } from './enclosure.ts';
import { prepareReport, withStudy } from './prepare.ts';

/** It records beside its draft, so that nothing is left if it is cancelled. */
export async function writeReport(
  { project, files, study, draft, ...order }: Extract<Task, { kind: 'report' }>,
  onProgress: OnProgress,
): Promise<Outcome<null>> {
  const work = { project, files: filesFrom(files) };
  const prepared = await prepareReport({ ...order, work, scratch: dirname(draft) }, onProgress);
  if (!prepared.ok) return prepared;
  await writeFile(
    draft,
    reportFile(study ? withStudy(prepared.value, study.study, study.warnings) : prepared.value),
  );
  return succeed(null);
}
