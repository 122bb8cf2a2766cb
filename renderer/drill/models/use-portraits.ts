import { useEffect, useState } from 'react';
import { WALKERS } from '../../../shared/crowd/walkers.ts';
import type { Outcome } from '../../../shared/problems/problem.ts';
import type { Progress } from '../../../shared/problems/progress.ts';
import { entriesOf } from '../../../shared/project/files.ts';
import type { Portrait } from '../../../shared/study/walkers/portrait.ts';
import { useStudio } from '../../store/context.ts';
import { bytesOf } from '../../store/files.ts';
import { filesOf, projectOf, scenarioOf } from '../../store/selectors.ts';

interface Comparing {
  outcomes: Outcome<Portrait>[];
  /** Null once all have run. */
  progress: Progress | null;
}

/** Runs the chosen scenario under each walker in turn, for as long as the caller is shown. */
export function usePortraits(): Comparing {
  const studio = useStudio();
  const [outcomes, setOutcomes] = useState<Outcome<Portrait>[]>([]);
  const [progress, setProgress] = useState<Progress>({ stage: 'Starting', fraction: 0 });
  useEffect(() => {
    const { host, store } = studio;
    const state = store.getState();
    const work = { project: projectOf(state), files: entriesOf(bytesOf(filesOf(state))) };
    let [job, wanted] = ['', true];
    const stopListening = host.on('job.progress', (event) => event.job === job && setProgress(event));
    async function runAll(): Promise<void> {
      for (const { name: walker } of WALKERS) {
        job = crypto.randomUUID();
        const outcome = await host.call('drill.portray', {
          job,
          ...work,
          options: { scenario: scenarioOf(state)?.id },
          walker,
        });
        if (!wanted) return;
        setOutcomes((earlier) => [...earlier, outcome]);
      }
    }
    void runAll();
    return () => {
      wanted = false;
      stopListening();
      void host.call('job.cancel', { job });
    };
  }, [studio]);
  return { outcomes, progress: outcomes.length < WALKERS.length ? progress : null };
}
