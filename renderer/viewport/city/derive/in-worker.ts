import type { Deriver, Request } from './messages.ts';

export type StartDeriver = () => Deriver & { dispose(): void };

export const deriveInWorker: StartDeriver = () => {
  const worker = new Worker(new URL('./derive-worker.ts', import.meta.url), { type: 'module' });
  const ask = <T>(request: Request): Promise<T> =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<{ answer: T } | { fault: string }>) =>
        'fault' in data ? reject(new Error(data.fault)) : resolve(data.answer);
      worker.onerror = ({ message }) => reject(new Error(message || 'Its worker did not start.'));
      worker.postMessage(request);
    });
  return {
    change: (change) => ask({ change }),
    build: (build) => ask({ build }),
    dispose: () => worker.terminate(),
  };
};
