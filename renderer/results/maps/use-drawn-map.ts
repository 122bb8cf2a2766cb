import { useEffect, useState } from 'react';
import type { DrawnMap, MapRequest } from './map-worker.ts';

/** Null until this very request is answered: an old map under a new legend would mislead. */
export function useDrawnMap(request: MapRequest | null): DrawnMap | null {
  const [last, setLast] = useState<{ request: MapRequest; map: DrawnMap } | null>(null);
  useEffect(() => {
    if (!request) return undefined;
    const worker = new Worker(new URL('./map-worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<DrawnMap>) => {
      worker.terminate();
      setLast({ request, map: data });
    });
    worker.postMessage(request);
    return () => worker.terminate();
  }, [request]);
  return last && last.request === request ? last.map : null;
}
