import type { PlanFile } from '../../../shared/importing/types.ts';
import type { Canvas } from '../../../shared/paint/tools/stroke.ts';
import { describeTracks, flowMap } from '../../../shared/paint/traces/flow-map.ts';
import { describePeak, visibilityMap } from '../../../shared/paint/visibility/visibility-map.ts';
import { succeed, type Outcome } from '../../../shared/problems/problem.ts';
import type { Progress } from '../../../shared/problems/progress.ts';
import type { Site } from '../../../shared/project/site.ts';

export type MapRequest =
  { kind: 'visibility'; site: Site } | { kind: 'flow'; site: Site; traces: PlanFile[] };

export type MadeMap = Outcome<Canvas & { summary: string }>;

async function make(request: MapRequest): Promise<MadeMap> {
  const onProgress = (progress: Progress): void => postMessage(progress);
  if (request.kind === 'visibility') {
    const map = visibilityMap(request.site, onProgress);
    return succeed({ ...map, summary: describePeak(map) });
  }
  const map = await flowMap(request.traces, request.site, onProgress);
  return map.ok ? succeed({ ...map.value, summary: describeTracks(map.value) }, map.problems) : map;
}

// A rejected promise would never reach the page; a reported error does.
addEventListener(
  'message',
  ({ data }: MessageEvent<MapRequest>) => void make(data).then((map) => postMessage(map), reportError),
);
