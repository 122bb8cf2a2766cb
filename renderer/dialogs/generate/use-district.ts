import { useEffect, useState } from 'react';
import type { FootprintOptions } from '../../../shared/city/district/footprint-options.ts';
import { error, fail, type Outcome } from '../../../shared/problems/problem.ts';
import type { Project } from '../../../shared/project/project.ts';

const fault = error({
  code: 'generate.failed',
  subject: 'seed',
  message: 'The district could not be generated.',
  remedy: 'Try another seed.',
});

interface Generated {
  /** Null while it is being made. */
  outcome: Outcome<Project> | null;
  /** The last that could be made. */
  shown: Project | null;
}

/** Generates off the page's thread, so that typing never waits for a large district. */
export function useDistrict(options: FootprintOptions): Generated {
  const [last, setLast] = useState<Generated & { options?: FootprintOptions }>({
    outcome: null,
    shown: null,
  });
  useEffect(() => {
    const worker = new Worker(new URL('./generate-worker.ts', import.meta.url), { type: 'module' });
    const finish = (outcome: Outcome<Project>): void =>
      setLast(({ shown }) => ({ options, outcome, shown: outcome.ok ? outcome.value : shown }));
    worker.addEventListener('message', ({ data }: MessageEvent<Outcome<Project>>) => finish(data));
    worker.addEventListener('error', () => finish(fail([fault])));
    worker.postMessage(options);
    return () => worker.terminate();
  }, [options]);
  return last.options === options ? last : { ...last, outcome: null };
}
