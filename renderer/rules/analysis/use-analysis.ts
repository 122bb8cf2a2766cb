import { useEffect } from 'react';
import { useStudio, useStudioState } from '../../store/context.ts';
import type { Answer } from './analyst.ts';
import { watchRules, type Consultant } from './watch.ts';

function hireWorker(): Consultant {
  const worker = new Worker(new URL('./analyst-worker.ts', import.meta.url), { type: 'module' });
  return {
    ask: (question) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<Answer>) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message || 'Its worker did not start.'));
        worker.postMessage(question);
      }),
    dismiss: () => worker.terminate(),
  };
}

/** Has the project's rules checked after every change, in whichever workspace. */
export function useRuleAnalysis(): void {
  const studio = useStudio();
  const documentKey = useStudioState((state) => state.documentKey);
  useEffect(() => watchRules(studio, hireWorker), [studio, documentKey]);
}
