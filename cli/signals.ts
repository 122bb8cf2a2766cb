import { constants } from 'node:os';

/** Windows sends `SIGHUP` when its console is closed, and `SIGBREAK` for Ctrl-Break. */
const SIGNALS = ['SIGINT', 'SIGHUP', process.platform === 'win32' ? 'SIGBREAK' : 'SIGTERM'] as const;

/** Under npm, one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 1000;

/**
 * Calls `stop`, with the status that shells give such a signal, when the user or the system asks us to end.
 * Asking again a little later ends the process at once.
 */
export function onStopSignal(stop: (status: number) => void): void {
  let firstAt: number | undefined;
  for (const signal of SIGNALS) {
    const status = 128 + constants.signals[signal];
    process.on(signal, () => {
      if (firstAt === undefined) {
        firstAt = performance.now();
        stop(status);
      } else if (performance.now() - firstAt > ECHO_MS) process.exit(status);
    });
  }
}
