import { userPlaces } from '../../host/user/places.ts';
import { bundleLauncher } from '../../host/jobs/fork.ts';
import { runStudy } from '../../host/studies/run-study.ts';
import { hasErrors, type Outcome } from '../../shared/problems/problem.ts';
import type { Work } from '../../shared/project/files.ts';
import type { StudyPlan } from '../../shared/study/plan.ts';
import type { Study } from '../../shared/study/study.ts';
import { firstRunOf } from '../../shared/study/trials.ts';
import { refusal, STATUS, withoutDuplicates, type Answer } from '../answer.ts';
import { openProject } from '../open-project.ts';
import { progressDisplay } from '../output/progress.ts';
import { studyLines } from '../output/study-lines.ts';
import { onStopSignal } from '../signals.ts';

const USUAL_RUNS = 10;

export interface StudyFlags extends Partial<StudyPlan> {
  queue?: string;
  jobs?: number;
}

/** Runs a study with progress on the terminal. `signalled` is the exit status of a signal that ended it. */
export async function studyOnTerminal(
  work: Work,
  flags: StudyFlags,
): Promise<{ outcome: Outcome<Study>; signalled?: number }> {
  const { runs = USUAL_RUNS, precision, confidence, closeEachExit, sweep, queue, jobs } = flags;
  const plan = { ...firstRunOf(flags), runs, precision, confidence, closeEachExit, sweep };
  const stop = new AbortController();
  onStopSignal((status) => stop.abort(status));
  const progress = progressDisplay();
  try {
    const means = {
      launch: bundleLauncher(),
      places: userPlaces(),
      queue,
      jobs,
      signal: stop.signal,
      onProgress: progress.show,
    };
    return {
      outcome: await runStudy(work, plan, means),
      signalled: stop.signal.reason as number | undefined,
    };
  } finally {
    progress.clear();
  }
}

/** That a closure traps people is a finding. That the scenario itself does, or a swept value, is not. */
export const statusOfStudy = ({ clearance, sweep }: Study): number =>
  [clearance, ...(sweep?.values ?? [])].some(({ notCleared }) => notCleared > 0)
    ? STATUS.notCleared
    : STATUS.done;

export async function study(folder: string, flags: StudyFlags): Promise<Answer> {
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return refusal(opened.problems);
  const { outcome, signalled } = await studyOnTerminal(opened.value, flags);
  const problems = withoutDuplicates([...opened.problems, ...outcome.problems]);
  if (!outcome.ok) return { status: signalled ?? STATUS.badInput, problems };
  return {
    status: statusOfStudy(outcome.value),
    fields: outcome.value,
    summary: studyLines(outcome.value),
    problems,
  };
}
