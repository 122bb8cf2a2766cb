import { setImmediate as nextTurn } from 'node:timers/promises';
import { startDrill } from '../../host/drills/start.ts';
import type { Drill } from '../../shared/drill/drill.ts';
import type { DrillOptions, DrillStatus } from '../../shared/drill/result.ts';
import { error, fail, hasErrors, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { refusal, STATUS, withoutDuplicates, type Answer } from '../answer.ts';
import { DEMO, demoIsBuiltIn, openProject } from '../open-project.ts';
import { drillLines } from '../output/drill-lines.ts';
import { progressDisplay, type ProgressDisplay } from '../output/progress.ts';
import { figure } from '../output/terminal-text.ts';
import { openRunFiles, type RunFiles, type RunSource } from '../run-files.ts';
import { onStopSignal } from '../signals.ts';

export interface RunFlags extends DrillOptions {
  threads?: number;
  trajectories?: string;
  record?: boolean;
}

/** Signals are only heard between slices of this many milliseconds. */
const SLICE_MS = 100;

const STATUS_OF: Record<DrillStatus, number> = {
  cleared: STATUS.done,
  stopped: STATUS.done,
  trapped: STATUS.notCleared,
  timeLimit: STATUS.notCleared,
};

const interrupted = (seconds: number): Problem =>
  error({
    code: 'drill.interrupted',
    subject: 'run',
    message: `The drill was interrupted after ${figure(seconds, 2)} simulated seconds.`,
    remedy: 'Run it again for a full result. To stop at a set time, use --until.',
  });

function showProgress(drill: Drill, until: number | undefined, progress: ProgressDisplay): void {
  const { placed, out, sheltered, inside, staying } = drill.headCount();
  const fraction = Math.max(
    1 - (inside - staying) / (placed - staying || 1),
    until ? drill.seconds / until : 0,
  );
  const detail = `${figure(out + sheltered)} of ${figure(placed)} ${sheltered > 0 ? 'out or sheltered' : 'out'} at ${figure(drill.seconds)} s`;
  progress.show({ stage: 'Running the drill', fraction }, detail);
}

/** Steps to the end, unless a file fails or a signal comes. Returns the exit status of that signal. */
async function play(drill: Drill, files: RunFiles, onSlice: () => void): Promise<number | undefined> {
  let signalled: number | undefined;
  onStopSignal((status) => (signalled = status));
  let sliceEnd = 0;
  while (files.record() && !drill.finished) {
    if (performance.now() >= sliceEnd) {
      onSlice();
      await nextTurn();
      if (signalled !== undefined) return signalled;
      sliceEnd = performance.now() + SLICE_MS;
    }
    drill.step();
  }
  return undefined;
}

async function finish(
  drill: Drill,
  source: RunSource,
  flags: RunFlags,
  progress: ProgressDisplay,
): Promise<Answer> {
  // Opened only now, so that a drill that cannot start does not wipe an earlier file.
  const files = await openRunFiles(drill, source, flags);
  if (!files.ok) return refusal(files.problems);

  const signalled = await play(drill, files.value, () => showProgress(drill, flags.until, progress));
  const unwritten = files.value.close();
  if (unwritten.length > 0) return refusal(unwritten);

  const { recording } = files.value;
  const result = drill.result();
  const { problems, ...fields } = result;
  if (hasErrors(problems)) return refusal(problems);
  return {
    status: signalled ?? STATUS_OF[result.status],
    fields: { ...fields, recording },
    summary: [...drillLines(result), ...(recording ? [`Recorded in ${recording}`] : [])],
    problems: signalled === undefined ? problems : [...problems, interrupted(drill.seconds)],
  };
}

export async function run(folder: string, flags: RunFlags): Promise<Answer> {
  if (flags.record && folder === DEMO) return refusal([demoIsBuiltIn]);
  const opened = await openProject(folder);
  if (!opened.ok || hasErrors(opened.problems)) return refusal(opened.problems);

  const { scenario, people, seed, until, walker, router, preset, close } = flags;
  const options = { scenario, people, seed, until, walker, router, preset, close };
  const source = { folder, work: opened.value, options };
  const progress = progressDisplay();
  let created: Outcome<Drill> = fail([]);
  try {
    created = await startDrill(opened.value, options, { threads: flags.threads, onProgress: progress.show });
    const answer = created.ok ? await finish(created.value, source, flags, progress) : refusal([]);
    return {
      ...answer,
      problems: withoutDuplicates([...opened.problems, ...created.problems, ...answer.problems]),
    };
  } finally {
    progress.clear();
    if (created.ok) created.value.dispose();
  }
}
