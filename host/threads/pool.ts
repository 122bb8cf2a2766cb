import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Assignment, ThreadPool } from '../../shared/drill/loop/team.ts';

/** Milliseconds. Until then a starting thread takes the core on which V8 optimises the main one's code. */
const GRACE = Number(process.env.MUSTER_THREAD_GRACE_MS ?? 700);

const warn = (fault: unknown): void => process.emitWarning(`A drill thread ended: ${String(fault)}`);

/** The drill goes on without a thread that cannot start, and itself notices one that fails at work. */
function startThread(script: string, workerData: Assignment): Worker[] {
  try {
    const worker = new Worker(script, { workerData }).on('error', warn);
    worker.unref();
    return [worker];
  } catch (fault) {
    warn(fault);
    return [];
  }
}

/** `count` includes the calling thread. Results do not depend on it. */
export function threadPool(count: number = availableParallelism()): ThreadPool {
  return {
    grace() {
      const begun = performance.now();
      return () => performance.now() - begun >= GRACE;
    },
    start(assignment) {
      const script = join(dirname(fileURLToPath(import.meta.url)), 'drill-thread.js');
      const workers = Array.from({ length: count - 1 }).flatMap(() => startThread(script, assignment));
      return () => {
        for (const worker of workers) void worker.terminate();
      };
    },
  };
}
