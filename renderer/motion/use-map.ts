import { useEffect, useState } from 'react';
import type { Reply, Request } from './map-worker.ts';

const STARTING: Reply = { progress: { stage: 'Reading the map', fraction: 0 } };

/** Another request cuts the last one short. */
export function useMap(request: Request): Reply {
  const [heard, setHeard] = useState<{ request: Request; reply: Reply }>();
  useEffect(() => {
    const worker = new Worker(new URL('./map-worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => setHeard({ request, reply: data }));
    worker.postMessage(request);
    return () => worker.terminate();
  }, [request]);
  return heard?.request === request ? heard.reply : STARTING;
}
