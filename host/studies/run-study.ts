import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { version } from '../../package.json';
import { ENGINE_VERSION } from '../../shared/drill/result.ts';
import { fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import type { Work } from '../../shared/project/files.ts';
import { filesInUse, fingerprintOf, scenarioFor } from '../../shared/recording/inputs.ts';
import { conductStudy, settlePlan, type RunTrials } from '../../shared/study/conduct.ts';
import type { StudyPlan } from '../../shared/study/plan.ts';
import type { Study } from '../../shared/study/study.ts';
import { keyOfTrial } from '../../shared/study/trials.ts';
import type { Places } from '../user/places.ts';
import type { Launcher } from '../jobs/messages.ts';
import { Journal } from './journal.ts';
import { localRunner } from './local.ts';
import type { Runner } from './runner.ts';

interface StudyMeans {
  launch: Launcher;
  places: Places;
  /** The address of a Redis or Valkey server. Without one, the runs stay on this machine. */
  queue?: string;
  /** How many run here at a time. One per core, if left out. */
  jobs?: number;
  /** Ends it with `study.interrupted`. */
  signal?: AbortSignal;
  onProgress?: OnProgress;
}

/** The same for two studies exactly when each trial gives the same in both. */
function nameOf(work: Work, { scenario, people, preset, walker, router, sweep }: Study['plan']): string {
  const stored = scenarioFor(work.project, { scenario });
  const inputs = [
    version,
    ENGINE_VERSION,
    stored && fingerprintOf(work, stored),
    people,
    preset,
    walker,
    router,
    sweep?.parameter,
  ];
  return createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 32);
}

/** Resumes by itself, if the same study was interrupted before: on a queue or off one. */
export async function runStudy(whole: Work, wish: StudyPlan, means: StudyMeans): Promise<Outcome<Study>> {
  const { launch, places, queue, jobs, signal = new AbortController().signal, onProgress } = means;
  const plan = settlePlan(whole.project, wish);
  if (!plan.ok) return plan;
  const work = { project: whole.project, files: filesInUse(whole) };
  const name = nameOf(work, plan.value);
  const journal = new Journal(join(places.settings, 'studies', `${name}.jsonl`));

  let [done, asked, note] = [0, 0, ''];
  const tell = (): void =>
    onProgress?.({ stage: `${done} of ${asked} runs done${note}`, fraction: done / asked });
  const onNote = (text: string): void => {
    if (note === (note = text && `; ${text}`)) return;
    tell();
  };
  const opened: Outcome<Runner> =
    queue === undefined
      ? succeed(localRunner(launch, work, jobs))
      : await (await import('./queue/queue-runner.ts')).queueRunner(queue, name, work, onNote);
  if (!opened.ok) return opened;

  const runTrials: RunTrials = async (trials) => {
    const missing = trials.filter((trial) => !journal.findings.has(keyOfTrial(trial)));
    [done, asked] = [done + trials.length - missing.length, asked + trials.length];
    tell();
    const ran = await opened.value.run(
      missing,
      (trial, finding) => {
        journal.add(keyOfTrial(trial), finding);
        done++;
        tell();
      },
      signal,
    );
    return ran.ok ? succeed(trials.flatMap((trial) => journal.findings.get(keyOfTrial(trial)) ?? [])) : ran;
  };
  try {
    const study = await conductStudy(work.project, plan.value, runTrials);
    if (!study.ok) return fail([...study.problems, ...journal.problems]);
    journal.discard();
    return succeed(study.value, [...study.problems, ...journal.problems]);
  } finally {
    await opened.value.close();
  }
}
