import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { dirname, join } from 'node:path';
import type { FromJob, Launcher } from './messages.ts';

/** Runs jobs in Node's child processes. */
export const forkLauncher =
  (entry: string): Launcher =>
  (watcher) => {
    const child = fork(entry, [], {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    let how: string | undefined;
    child.on('message', (message) => watcher.onMessage(message as FromJob));
    child.on('error', (cause) => (how ??= `could not be started (${cause.message})`));
    child.on('close', (code, signal) =>
      watcher.onEnd(how ?? (signal ? `was ended by the signal ${signal}` : `ended with status ${code}`)),
    );
    return {
      // A send fails only when the process has gone, which `close` reports.
      send: (message) => void child.send(message, () => undefined),
      stderr: child.stderr,
      kill: () => void child.kill('SIGKILL'),
    };
  };

/** For code that runs from the bundle, whose files lie side by side. */
export const bundleLauncher = (): Launcher =>
  forkLauncher(join(dirname(fileURLToPath(import.meta.url)), 'job-process.js'));
