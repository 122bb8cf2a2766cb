// Stands in for Monaco's module of this name, which also loads every feature that `monaco.ts` leaves out.
import { editor } from 'monaco-editor/editor';

interface Options {
  createWorker(): Worker;
  createData: unknown;
  keepIdleModels?: boolean;
}

export function createWebWorker(options: Options): editor.MonacoWebWorker<object> {
  const worker = options.createWorker();
  // A language's worker starts on its first message, and takes its settings from the second.
  for (const message of ['start', options.createData]) worker.postMessage(message);
  return editor.createWebWorker({ worker, keepIdleModels: options.keepIdleModels });
}
