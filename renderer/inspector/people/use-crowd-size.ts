import { useEffect, useState } from 'react';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import type { Site } from '../../../shared/project/site.ts';
import { useStudioState } from '../../store/context.ts';
import { scenarioOf, siteOf } from '../../store/selectors.ts';
import { sizeOf } from '../population.ts';

/** Square metres that each crowd fills. Null where measuring failed. */
const measured = new WeakMap<Site, WeakMap<CrowdPlan, number | null>>();

/** Gives the size of the chosen scenario's crowds. Null while, or if, the ground under one is not known. */
export function useCrowdSize(): (crowd: CrowdPlan) => number | null {
  const site = useStudioState(siteOf);
  const crowds = useStudioState((state) => scenarioOf(state)?.crowds);
  const [, setLastMeasured] = useState<CrowdPlan[]>();

  useEffect(() => {
    const known = measured.get(site) ?? new WeakMap<CrowdPlan, number | null>();
    measured.set(site, known);
    const waiting = (crowds ?? []).filter((crowd) => sizeOf(crowd) === null && !known.has(crowd));
    if (waiting.length === 0) return undefined;
    const worker = new Worker(new URL('./open-areas-worker.ts', import.meta.url), { type: 'module' });
    function finish(squareMetres: number[]): void {
      worker.terminate();
      for (const [i, crowd] of waiting.entries()) known.set(crowd, squareMetres.at(i) ?? null);
      setLastMeasured(waiting);
    }
    worker.addEventListener('message', ({ data }: MessageEvent<number[]>) => finish(data));
    worker.addEventListener('error', () => finish([]));
    worker.postMessage([site, waiting]);
    return () => worker.terminate();
  }, [site, crowds]);

  return (crowd) => {
    const { area, density } = crowd;
    if (!area || density === undefined) return sizeOf(crowd);
    const open = measured.get(site)?.get(crowd);
    return typeof open === 'number' ? Math.round(density * open) : null;
  };
}
