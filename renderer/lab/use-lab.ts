import { useEffect, useRef, useState } from 'react';
import { error, fail, type Outcome } from '../../shared/problems/problem.ts';
import type { Progress } from '../../shared/problems/progress.ts';
import type { Site } from '../../shared/project/site.ts';
import type { Reply, Work } from './lab-worker.ts';

interface Findings<Answer> {
  /** Null until the question as it is now has been answered. */
  outcome: Outcome<Answer> | null;
  /** The last answer, to whichever question. */
  latest: Answer | null;
  progress: Progress;
}

const STARTING: Progress = { stage: 'Mapping the ground', fraction: 0 };

const crash = error({
  code: 'lab.failed',
  subject: 'site',
  message: 'The lab stopped before it had an answer.',
  remedy: 'Lower the resolution, as it may have run out of memory.',
});

/** Asks a worker, which keeps the site's mesh between questions. A new question cuts an old one short. */
export function useLab<Kind extends keyof Work>(
  site: Site,
  kind: Kind,
  question: Work[Kind]['question'],
): Findings<Work[Kind]['answer']> {
  type Answer = Work[Kind]['answer'];
  const asked = JSON.stringify(question);
  const idle = useRef<Worker | null>(null);
  const [found, setFound] = useState<Findings<Answer> & { asked: string }>({
    asked,
    outcome: null,
    latest: null,
    progress: STARTING,
  });

  useEffect(
    () => () => {
      idle.current?.terminate();
      idle.current = null;
    },
    [site],
  );

  useEffect(() => {
    const worker =
      idle.current ?? new Worker(new URL('./lab-worker.ts', import.meta.url), { type: 'module' });
    idle.current = null;
    const listening = new AbortController();
    const { signal } = listening;
    const hear = (reply: Reply<Answer>): void =>
      setFound(({ latest }) => ({
        asked,
        outcome: null,
        progress: STARTING,
        latest: 'outcome' in reply && reply.outcome.ok ? reply.outcome.value : latest,
        ...reply,
      }));
    worker.addEventListener(
      'message',
      ({ data }: MessageEvent<Reply<Answer>>) => {
        if ('outcome' in data) idle.current = worker;
        hear(data);
      },
      { signal },
    );
    worker.addEventListener('error', () => hear({ outcome: fail([crash]) }), { signal });
    worker.postMessage({ site, kind, question: JSON.parse(asked) as unknown });
    return () => {
      listening.abort();
      if (idle.current !== worker) worker.terminate();
    };
  }, [site, kind, asked]);

  return found.asked === asked ? found : { outcome: null, latest: found.latest, progress: STARTING };
}
