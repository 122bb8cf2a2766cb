import type { FromJob, Launcher } from '../host/jobs/messages.ts';
import type { ElectronApi } from './api.ts';

/** Threads may not start from inside the archive, so the job bundles are unpacked beside it. */
export const outsideArchive = (file: string): string =>
  file.replace(/([\\/]app\.asar)(?=[\\/])/, '$1.unpacked');

/** Runs jobs in utility processes. `child_process.fork` cannot work once the RunAsNode fuse is off. */
export const utilityLauncher =
  ({ utilityProcess }: ElectronApi, entry: string): Launcher =>
  (watcher) => {
    const child = utilityProcess.fork(outsideArchive(entry), [], {
      serviceName: 'Muster job',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let how: string | undefined;
    child.on('message', (message: FromJob) => watcher.onMessage(message));
    child.on('error', (_type, location) => (how = `met a fatal error in ${location}`));
    child.once('exit', (code) => watcher.onEnd(how ?? `ended with status ${code}`));
    return {
      send: (message) => child.postMessage(message),
      stderr: child.stderr,
      kill(): void {
        // There is nothing to kill until it has spawned.
        if (!child.kill()) child.once('spawn', () => child.kill());
      },
    };
  };
