import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { ThreadPool } from '../../shared/drill/loop/team.ts';

/** `count` includes the calling thread. Results do not depend on it. */
export function threadPool(count: number = availableParallelism()): ThreadPool {
  return {
    start(assignment) {
      const script = join(dirname(fileURLToPath(import.meta.url)), 'drill-thread.js');
      const workers = Array.from({ length: count - 1 }, () => new Worker(script, { workerData: assignment }));
      for (const worker of workers) {
        // The drill goes on without a thread that cannot start, and itself notices one that fails at work.
        worker.on('error', (fault) => process.emitWarning(`A drill thread ended: ${String(fault)}`));
        worker.unref();
      }
      return () => {
        for (const worker of workers) void worker.terminate();
      };
    },
  };
}
