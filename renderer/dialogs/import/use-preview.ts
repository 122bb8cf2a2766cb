import { useEffect, useState } from 'react';
import type { PlanPreview } from '../../../shared/importing/types.ts';
import type { Problem } from '../../../shared/problems/problem.ts';
import { useStudio } from '../../store/context.ts';
import type { ImportRequest } from '../../store/state.ts';

/** Milliseconds for which the settings must rest, as each preview starts a process. */
const SETTLING = 150;

interface Previewed {
  /** The last that could be made. It stays on show while the next is made, or fails. */
  preview: PlanPreview | null;
  problems: Problem[];
  status: 'working' | 'ready' | 'refused';
}

export function usePreview(request: ImportRequest): Previewed {
  const studio = useStudio();
  const [last, setLast] = useState<Previewed & { request?: ImportRequest }>({
    preview: null,
    problems: [],
    status: 'working',
  });
  useEffect(() => {
    const { file, options, into } = request;
    const job = crypto.randomUUID();
    let stage: 'waiting' | 'running' | 'over' = 'waiting';
    async function run(): Promise<void> {
      stage = 'running';
      const outcome = await studio.host.call('plan.preview', { job, file, options, into });
      if (stage !== 'running') return;
      stage = 'over';
      setLast((before) =>
        outcome.ok
          ? {
              request,
              preview: outcome.value,
              problems: outcome.value.problems,
              status: outcome.value.result ? 'ready' : 'refused',
            }
          : { request, preview: before.preview, problems: outcome.problems, status: 'refused' },
      );
    }
    const timer = setTimeout(() => void run(), SETTLING);
    return () => {
      clearTimeout(timer);
      if (stage === 'running') void studio.host.call('job.cancel', { job });
      stage = 'over';
    };
  }, [studio, request]);
  return last.request === request ? last : { ...last, status: 'working' };
}
