import { analyse } from '../../shared/analysis/analyse.ts';
import type { Analysis } from '../../shared/analysis/analysis.ts';
import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import { walkedSite } from '../../shared/recording/walked-site.ts';
import type { Task } from '../jobs/messages.ts';
import { withRecording } from './file.ts';

export async function analyseRecording(
  { file, output }: Extract<Task, { kind: 'analysis' }>,
  onProgress: OnProgress,
): Promise<Outcome<Analysis | null>> {
  const done = await withRecording<Outcome<Analysis | null>>(file, async (trajectories) => {
    const site = walkedSite(trajectories.work, trajectories.scenario);
    const analysis = (): Analysis =>
      analyse(trajectories, site, (seconds) =>
        onProgress({ stage: 'Analysing', fraction: seconds / (trajectories.summary.seconds || 1) }),
      );
    if (!output) return succeed(analysis());
    const { writeOutput } = await import('./outputs.ts');
    return writeOutput(output.file, output.name, { site, trajectories, analysis });
  });
  return done.ok ? done.value : done;
}
