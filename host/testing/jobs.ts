import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { vi } from 'vitest';
import type { HostClient } from '../../shared/protocol/client.ts';
import type { EventName, Events } from '../../shared/protocol/methods.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

export const BUNDLE = path.join(root, 'dist', 'node');
export const JOB_ENTRY = path.join(BUNDLE, 'job-process.js');

/** Job processes run from the bundle. */
export function buildBundle() {
  execFileSync(process.execPath, ['scripts/build.js', 'node'], { cwd: root, stdio: 'pipe' });
}

export const nextEvent = <E extends EventName>(client: HostClient, name: E) =>
  new Promise<Events[E]>((resolve) => {
    const stop = client.on(name, (data) => {
      stop();
      resolve(data);
    });
  });

export { isRunning } from '../projects/is-running.ts';

/** The limit is for hangs only. */
export const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });
