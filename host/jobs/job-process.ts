// The entry of a job's process: a child of Node in the browser shell, a utility process on the desktop.
import { Worker } from 'node:worker_threads';
import type { ToJob } from './messages.ts';
import { workFor, type Parent } from './perform.ts';

/** What Electron adds to `process` in a utility process. */
interface UtilityPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (event: { data: ToJob }) => void): void;
}

/** Chromium ends utility processes together with the app. */
function electronParent(port: UtilityPort): Parent {
  // Electron would only warn, and leave the job hanging.
  process.on('unhandledRejection', (cause) => port.postMessage({ kind: 'fault', cause: String(cause) }));
  return {
    send: (message) => port.postMessage(message),
    listen: (onMessage) => port.on('message', ({ data }) => onMessage(data)),
  };
}

// A job deep in a computation hears no `disconnect`, so a thread watches for the host's death. Orphans get
// a new parent on Unix; Windows ends a Node process's children by itself.
const WATCHDOG = `
  const { workerData: host } = require('node:worker_threads');
  setInterval(() => process.ppid === host || process.kill(process.pid, 'SIGKILL'), 250);
`;

function nodeParent(): Parent {
  process.on('disconnect', () => process.exit());
  new Worker(WATCHDOG, { eval: true, workerData: process.ppid }).unref();
  let sent = Promise.resolve();
  return {
    send(message): void {
      sent = new Promise((resolve) => process.send?.(message, undefined, undefined, () => resolve()));
    },
    flushed: () => sent,
    listen: (onMessage) => void process.on('message', onMessage),
  };
}

const { parentPort } = process as { parentPort?: UtilityPort };
workFor(parentPort ? electronParent(parentPort) : nodeParent());
