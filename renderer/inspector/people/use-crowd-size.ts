import { useEffect, useState } from 'react';
import type { Ring } from '../../../shared/geometry/shapes.ts';
import type { CrowdPlan } from '../../../shared/project/scenario.ts';
import type { Site } from '../../../shared/project/site.ts';
import { useStudioState } from '../../store/context.ts';
import { scenarioOf, siteOf } from '../../store/selectors.ts';
import { sizeOf } from '../population.ts';

/** Null where measuring failed. */
const measured = new WeakMap<Site, WeakMap<Ring, number | null>>();

/** Gives the size of the chosen scenario's crowds. Null while, or if, the ground under one is not known. */
export function useCrowdSize(): (crowd: CrowdPlan) => number | null {
  const site = useStudioState(siteOf);
  const crowds = useStudioState((state) => scenarioOf(state)?.crowds);
  const [, setLastMeasured] = useState<Ring[]>();

  useEffect(() => {
    const known = measured.get(site) ?? new WeakMap<Ring, number | null>();
    measured.set(site, known);
    const areas = (crowds ?? []).flatMap(({ area, density }) =>
      area && density !== undefined && !known.has(area) ? [area] : [],
    );
    if (areas.length === 0) return undefined;
    const worker = new Worker(new URL('./open-areas-worker.ts', import.meta.url), { type: 'module' });
    function finish(squareMetres: number[]): void {
      worker.terminate();
      for (const [i, area] of areas.entries()) known.set(area, squareMetres.at(i) ?? null);
      setLastMeasured(areas);
    }
    worker.addEventListener('message', ({ data }: MessageEvent<number[]>) => finish(data));
    worker.addEventListener('error', () => finish([]));
    worker.postMessage([site, areas]);
    return () => worker.terminate();
  }, [site, crowds]);

  return (crowd) => {
    const { area, density } = crowd;
    if (!area || density === undefined) return sizeOf(crowd);
    const open = measured.get(site)?.get(area);
    return typeof open === 'number' ? Math.round(density * open) : null;
  };
}
