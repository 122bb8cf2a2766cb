import { startDrill } from '../../../host/drills/start.ts';
import type { TrackFlags } from '../../../host/tracks/files.ts';
import { rerun, type RerunOptions } from '../../../shared/learning/rerun/rerun.ts';
import { hasErrors } from '../../../shared/problems/problem.ts';
import { refusal, STATUS, type Answer } from '../../answer.ts';
import { openProject } from '../../open-project.ts';
import { progressDisplay } from '../../output/progress.ts';
import { rerunLines } from '../../output/steering-lines.ts';
import { withProbes, type ProbeFlags } from '../../probes.ts';
import { loadTracks } from '../../track-files.ts';

export interface RerunFlags extends RerunOptions, ProbeFlags, TrackFlags {
  site: string;
}

export async function rerunOn(name: string, flags: RerunFlags): Promise<Answer> {
  const [read, opened] = await Promise.all([loadTracks(name, flags), openProject(flags.site)]);
  const earlier = [...read.problems, ...opened.problems];
  if (!read.ok || !opened.ok || hasErrors(earlier)) return refusal(earlier);
  const { project, files } = opened.value;
  const { walkers, scenario, seed } = flags;
  const progress = progressDisplay();
  const ran = await rerun(
    { name, tracks: read.value },
    { project: { ...project, site: withProbes(project.site, flags) }, files },
    { walkers, scenario, seed },
    { start: startDrill, onProgress: progress.show },
  );
  progress.clear();
  const problems = [...earlier, ...ran.problems].map((one) =>
    one.code === 'rerun.nothingToMeasure' ? { ...one, remedy: 'Give --line or --area.' } : one,
  );
  if (!ran.ok) return refusal(problems);
  return { status: STATUS.done, fields: ran.value, summary: rerunLines(ran.value), problems };
}
