import { bundleLauncher } from '../../host/jobs/fork.ts';
import { startWorker } from '../../host/studies/queue/worker.ts';
import { ENGINE_VERSION } from '../../shared/drill/result.ts';
import { refusal, STATUS, type Answer } from '../answer.ts';
import { neutralise } from '../output/terminal-text.ts';
import { onStopSignal } from '../signals.ts';

export interface WorkerFlags {
  queue: string;
  jobs?: number;
}

/** Milliseconds that a server which has gone away may hold up the end. */
const FAREWELL = 2000;

/** Answers as soon as it is at work, and then goes on until a signal comes. */
export async function worker({ queue, jobs }: WorkerFlags, print: (answer: Answer) => void): Promise<void> {
  const log = (line: string): void => void process.stderr.write(`${neutralise(line)}\n`);
  const started = await startWorker(queue, { launch: bundleLauncher(), jobs, log });
  if (!started.ok) return print(refusal(started.problems));
  const { name } = started.value;
  onStopSignal(() => {
    setTimeout(() => process.exit(), FAREWELL);
    void started.value.stop().then(() => process.exit());
  });
  print({
    status: STATUS.done,
    fields: { queue: name, engineVersion: ENGINE_VERSION },
    summary: [`Working for the queue at ${name}. Press Ctrl-C to stop.`],
    problems: [],
  });
}
