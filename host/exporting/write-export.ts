import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { exportCity } from '../../shared/exporting/export-city.ts';
import { ENDINGS, type ExportOptions, type ExportSummary } from '../../shared/exporting/types.ts';
import { fail, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import type { Work } from '../../shared/project/files.ts';
import { fileProblem } from '../projects/file-problem.ts';
import { folderDestination, zipDestination } from './destination.ts';

/**
 * Exports to a draft, such as `writeTogether` names. One that ends in .zip holds the file and its companions.
 */
export async function writeExport(
  work: Work,
  options: ExportOptions,
  draft: string,
  { onProgress, stopped }: { onProgress: OnProgress; stopped?: () => boolean },
): Promise<Outcome<ExportSummary>> {
  const name = basename(draft);
  const destination = /\.zip$/i.test(name)
    ? zipDestination(draft, name.replace(/\.zip$/i, ENDINGS[options.format]))
    : folderDestination(draft);
  try {
    // Signals are heard, and messages sent, only between turns of the event loop.
    const outcome = await exportCity(work, options, destination, (progress) => {
      onProgress(progress);
      return setImmediate(!stopped?.());
    });
    if (outcome.ok) destination.complete();
    return outcome;
  } catch (fault) {
    return fail([fileProblem(fault, 'write', name)]);
  } finally {
    destination.release();
  }
}
