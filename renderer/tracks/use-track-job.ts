import { useCallback, useEffect, useRef, useState } from 'react';
import type { Outcome } from '../../shared/problems/problem.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import { hasCode } from '../actions/messages.ts';
import { useStudio } from '../store/context.ts';

export interface TrackJob<T> {
  outcome: Outcome<T> | null;
  /** Null unless it runs. */
  progress: Progress | null;
  /** Ends the one before. `call` must pass the id on to the host. */
  start: (call: (job: string) => Promise<Outcome<T>>) => Promise<Outcome<T> | null>;
  cancel: () => void;
}

/** One job at a time, which ends with its component. */
export function useTrackJob<T>(): TrackJob<T> {
  const { host } = useStudio();
  const running = useRef<string | null>(null);
  const [outcome, setOutcome] = useState<Outcome<T> | null>(null);
  const [progress, setProgress] = useState<Progress | null>(null);
  const cancel = useCallback(() => {
    if (running.current !== null) void host.call('job.cancel', { job: running.current });
    running.current = null;
    setProgress(null);
  }, [host]);
  useEffect(() => {
    const stopListening = host.on(
      'job.progress',
      (event) => event.job === running.current && setProgress(event),
    );
    return () => {
      stopListening();
      cancel();
    };
  }, [host, cancel]);
  const start = useCallback<TrackJob<T>['start']>(
    async (call) => {
      cancel();
      const job = (running.current = crypto.randomUUID());
      setOutcome(null);
      setProgress({ stage: 'Starting', fraction: 0 });
      const answer = await call(job);
      if (running.current !== job) return null;
      running.current = null;
      setProgress(null);
      setOutcome(hasCode(answer.problems, 'job.cancelled') ? null : answer);
      return answer;
    },
    [cancel],
  );
  return { outcome, progress, start, cancel };
}
