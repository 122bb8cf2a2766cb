import { error, fail, type Outcome } from '../../shared/problems/problem.ts';
import type { Launcher, Report, Steering, Task } from './messages.ts';

export interface Job {
  /** Never rejects. */
  outcome: Promise<Outcome<unknown>>;
  /** Resolves when the process has gone, soon after the outcome. */
  ended: Promise<void>;
  steer(steering: Steering): void;
  cancel(): void;
}

const STDERR_KEPT = 16_384;

const cancelled = ({ kind }: Task): Outcome<never> =>
  fail([
    error({
      code: 'job.cancelled',
      subject: kind,
      message: `The ${kind} was cancelled.`,
      remedy: 'Start it again when you want it.',
    }),
  ]);

const SMALLER_DRILL = 'use fewer people or a smaller site';

/** How each kind of job would need less memory. */
const SMALLER: Record<Task['kind'], string> = {
  import: 'export a smaller area',
  preview: 'export a smaller area',
  export: 'export fewer buildings, or less detail',
  drill: SMALLER_DRILL,
  trial: SMALLER_DRILL,
  portrait: SMALLER_DRILL,
  report: SMALLER_DRILL,
  analysis: SMALLER_DRILL,
  'track analysis': 'use a file with fewer tracks',
  tracking: 'use a shorter or smaller video',
};

function crashed({ kind }: Task, cause: string): Outcome<never> {
  return fail([
    error({
      code: 'job.crashed',
      subject: kind,
      message: `The ${kind} stopped unexpectedly: ${cause}. Your project is unchanged.`,
      remedy: `Try again. If it stops again, memory may be short: close other programs, or ${SMALLER[kind]}.`,
    }),
  ]);
}

function causeOfDeath(how: string, stderr: string): string {
  if (/out of memory/i.test(stderr)) return 'its process ran out of memory';
  const lastWords = /^\w*Error\b.*/m.exec(stderr)?.[0];
  return `its process ${how}${lastWords ? ` (${lastWords})` : ''}`;
}

/**
 * Runs a task in a process of its own. The process never ends by itself, so any end before an answer is a
 * crash. Cancelling kills it, which works however busy it is; a job writes only drafts and recordings, which may end anywhere.
 * With `completed`, the process starts at once, but waits for the task as that has it.
 */
export function startJob(
  launch: Launcher,
  task: Task,
  onReport: (report: Report) => void,
  completed?: Promise<Outcome<Task>>,
): Job {
  let answer: (outcome: Outcome<unknown>) => void;
  let markEnded: () => void;
  const outcome = new Promise<Outcome<unknown>>((resolve) => (answer = resolve));
  const ended = new Promise<void>((resolve) => (markEnded = resolve));
  let running = true;
  let stderr = '';

  function finish(result: Outcome<unknown>): void {
    if (!running) return;
    running = false;
    child.kill();
    answer(result);
  }

  const child = launch({
    onMessage(message): void {
      if (message.kind === 'done') finish(message.outcome);
      else if (message.kind === 'fault') finish(crashed(task, message.cause.replace(/\.$/, '')));
      else if (running) onReport(message);
    },
    onEnd(how): void {
      finish(crashed(task, causeOfDeath(how, stderr)));
      markEnded();
    },
  });
  child.stderr?.on('data', (chunk) => (stderr = `${stderr}${chunk}`.slice(-STDERR_KEPT)));
  function hand(whole: Task): void {
    try {
      if (running) child.send(whole);
    } catch (cause) {
      finish(crashed(task, `it could not be handed to its process (${(cause as Error).message})`));
    }
  }
  if (!completed) hand(task);
  completed?.then(
    (whole) => (whole.ok ? hand(whole.value) : finish(whole)),
    (cause: unknown) => finish(crashed(task, String(cause))),
  );

  return {
    outcome,
    ended,
    steer(steering): void {
      if (running) child.send(steering);
    },
    cancel: () => finish(cancelled(task)),
  };
}
