import { error, fail, type Outcome } from '../../shared/problems/problem.ts';
import type { Trial } from '../../shared/study/plan.ts';
import type { Finding } from '../../shared/study/study.ts';

/** Is told of each trial exactly once. */
export type OnFinding = (trial: Trial, finding: Finding) => void;

/** Where a study's trials run. */
export interface Runner {
  /** Resolves once every trial has been told of, one has failed, or the signal has come. */
  run(trials: readonly Trial[], onFinding: OnFinding, signal: AbortSignal): Promise<Outcome<null>>;
  close(): Promise<void>;
}

export const interrupted = (): Outcome<never> =>
  fail([
    error({
      code: 'study.interrupted',
      subject: 'study',
      message: 'The study was interrupted.',
      remedy: 'Start the same study again: it goes on from the runs that have finished.',
    }),
  ]);
