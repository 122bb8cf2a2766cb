import { useEffect, useState } from 'react';
import type { Site } from '../../shared/project/site.ts';
import { useStudioState } from '../store/context.ts';
import { siteOf } from '../store/selectors.ts';
import type { Survey } from './survey-worker.ts';

export type SurveyState = 'off' | 'working' | 'failed' | Survey;

/** A survey of another state of the site is never shown: it would vouch for ground that has changed. */
export function useSurvey(): SurveyState {
  const site = useStudioState((state) => (state.desk.survey ? siteOf(state) : null));
  const [last, setLast] = useState<{ site: Site; survey: Survey | 'failed' } | null>(null);
  useEffect(() => {
    if (!site) return undefined;
    const worker = new Worker(new URL('./survey-worker.ts', import.meta.url), { type: 'module' });
    const finish = (survey: Survey | 'failed'): void => {
      worker.terminate();
      setLast({ site, survey });
    };
    worker.addEventListener('message', ({ data }: MessageEvent<Survey>) => finish(data));
    worker.addEventListener('error', () => finish('failed'));
    worker.postMessage(site);
    return () => worker.terminate();
  }, [site]);
  return !site ? 'off' : last?.site === site ? last.survey : 'working';
}
