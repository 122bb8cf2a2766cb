import { availableParallelism } from 'node:os';
import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import { entriesOf, type Work } from '../../shared/project/files.ts';
import type { Trial } from '../../shared/study/plan.ts';
import type { Finding } from '../../shared/study/study.ts';
import type { Launcher, Task } from '../jobs/messages.ts';
import { startJob } from '../jobs/supervise.ts';
import { interrupted, type Runner } from './runner.ts';

/** A process that dies may only have been short of memory, or been killed. */
const TRIES = 2;

/** One trial in a process of its own, so that nothing that it does can harm the caller. */
export async function inProcess(
  launch: Launcher,
  task: Extract<Task, { kind: 'trial' }>,
  signal: AbortSignal,
): Promise<Outcome<Finding>> {
  for (let tries = 1; !signal.aborted; tries++) {
    const job = startJob(launch, task, () => {});
    const cancel = (): void => job.cancel();
    signal.addEventListener('abort', cancel);
    const outcome = (await job.outcome) as Outcome<Finding>;
    signal.removeEventListener('abort', cancel);
    await job.ended;
    const crashed = !outcome.ok && outcome.problems.some(({ code }) => code === 'job.crashed');
    if (outcome.ok || (!signal.aborted && (!crashed || tries === TRIES))) return outcome;
  }
  return interrupted();
}

/** Runs `jobs` trials at a time on this machine. */
export function localRunner(
  launch: Launcher,
  { project, files }: Work,
  jobs = availableParallelism(),
): Runner {
  return {
    async run(trials, onFinding, signal) {
      const lanes = Math.min(jobs, trials.length);
      const threads = Math.max(1, Math.floor(availableParallelism() / lanes));
      const stop = new AbortController();
      const stopAll = (): void => stop.abort();
      signal.addEventListener('abort', stopAll);
      if (signal.aborted) stopAll();
      let ending: Outcome<null> = succeed(null);
      const waiting = trials.values();
      const work = async (mine: Iterable<Trial>): Promise<void> => {
        for (const trial of mine) {
          const task = { kind: 'trial', project, files: entriesOf(files), trial, threads } as const;
          const outcome = await inProcess(launch, task, stop.signal);
          if (outcome.ok) onFinding(trial, outcome.value);
          else {
            if (ending.ok) ending = outcome;
            return stopAll();
          }
        }
      };
      await Promise.all(Array.from({ length: lanes }, () => work(waiting)));
      signal.removeEventListener('abort', stopAll);
      return ending;
    },
    close: () => Promise.resolve(),
  };
}
