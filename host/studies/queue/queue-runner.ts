// Puts a study's trials on a queue and collects them. It trusts the server to remember nothing: again and again it
// compares what is there with what it still needs, so a restart, a killed worker or a second copy loses no run.
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import { ENGINE_VERSION } from '../../../shared/drill/result.ts';
import { fail, succeed, type Outcome } from '../../../shared/problems/problem.ts';
import type { Work } from '../../../shared/project/files.ts';
import type { Trial } from '../../../shared/study/plan.ts';
import { keyOfTrial } from '../../../shared/study/trials.ts';
import { interrupted, type OnFinding, type Runner } from '../runner.ts';
import { answerSchema, KEPT_SECONDS, ORDER_FORMAT, packWork, QUEUE, workKey, type Order } from './orders.ts';
import { connect, queueProblem, type Server } from './server.ts';

/** Trials that are on the queue at a time. */
const WINDOW = 500;

/** Milliseconds: between looks, for one command, and for a server that has gone away. */
const POLL = 200;
const COMMAND_TIMEOUT = 30_000;
const PATIENCE = 120_000;

/** Milliseconds without a run under way, after which the user is told. */
const IDLE = 3000;

const MOST_FAILURES = 3;

class QueueRunner implements Runner {
  private readonly queue: Queue<Order>;
  private readonly packed: Buffer;
  private readonly failures = new Map<string, number>();
  private busyAt = Date.now();

  constructor(
    private readonly server: Server,
    private readonly study: string,
    work: Work,
    private readonly onNote: (note: string) => void,
  ) {
    const kept = { age: KEPT_SECONDS };
    this.queue = new Queue(QUEUE, {
      connection: server.redis,
      defaultJobOptions: { removeOnComplete: kept, removeOnFail: kept },
    });
    // Commands fail by themselves while the server is away.
    this.queue.on('error', () => {});
    this.packed = packWork(work);
  }

  async run(trials: readonly Trial[], onFinding: OnFinding, signal: AbortSignal): Promise<Outcome<null>> {
    const { name } = this.server;
    const idOf = (trial: Trial): string =>
      `run-${createHash('sha256')
        .update(this.study + keyOfTrial(trial))
        .digest('hex')
        .slice(0, 32)}`;
    const wanted = new Map(trials.map((trial) => [idOf(trial), trial]));
    for (let answeredAt = Date.now(); wanted.size > 0; await sleep(POLL)) {
      if (signal.aborted) return interrupted();
      try {
        const round = await this.reconcile(wanted, onFinding);
        if (!round.ok) return round;
        answeredAt = Date.now();
      } catch (fault) {
        this.onNote(`waiting for the queue at ${name}`);
        if (Date.now() - answeredAt < PATIENCE) continue;
        const message = `The queue at ${name} has not worked for ${PATIENCE / 1000} s: ${(fault as Error).message}`;
        return queueProblem(
          'queue.unreachable',
          name,
          message,
          'Start the same study again once it is back: it goes on from the runs that have finished.',
        );
      }
    }
    return succeed(null);
  }

  async close(): Promise<void> {
    await this.queue.close().catch(() => {});
    this.server.redis.disconnect();
  }

  private async reconcile(wanted: Map<string, Trial>, onFinding: OnFinding): Promise<Outcome<null>> {
    const { queue, study } = this;
    const { redis, name } = this.server;
    if ((await redis.expire(workKey(study), KEPT_SECONDS)) === 0)
      await redis.set(workKey(study), this.packed, 'EX', KEPT_SECONDS);
    const window = [...wanted].slice(0, WINDOW);
    const jobs = await Promise.all(window.map(([id]) => queue.getJob(id)));
    const orders = window.flatMap(([jobId, trial], i) =>
      jobs[i]
        ? []
        : [
            {
              name: 'run',
              data: { format: ORDER_FORMAT, engineVersion: ENGINE_VERSION, study, trial },
              opts: { jobId },
            },
          ],
    );
    if (orders.length > 0) await queue.addBulk(orders);

    for (const [i, [id, trial]] of window.entries()) {
      const job = jobs[i];
      if (job?.processedOn) this.busyAt = Date.now();
      if (!job?.finishedOn) continue;
      const answer = answerSchema.safeParse(job.returnvalue).data;
      if (answer?.ok && answer.value.run.seed === trial.seed) {
        wanted.delete(id);
        onFinding(trial, answer.value);
      }
      // Once it is gone, a run that failed is put on the queue again.
      await queue.remove(id);
      if (!wanted.has(id)) continue;
      if (answer && !answer.ok) return this.withdraw(window, fail(answer.problems));
      this.failures.set(id, (this.failures.get(id) ?? 0) + 1);
      if (this.failures.get(id) !== MOST_FAILURES) continue;
      const message = `The run with seed ${trial.seed} failed ${MOST_FAILURES} times on the workers: ${job.failedReason ?? 'its answer could not be read'}`;
      return this.withdraw(
        window,
        queueProblem(
          'queue.runFailed',
          name,
          message,
          'Look at the workers’ output, then start the study again.',
        ),
      );
    }
    this.onNote(Date.now() - this.busyAt > IDLE ? 'waiting for a `muster worker` on this queue' : '');
    return succeed(null);
  }

  /** Spares the workers the rest of a study that has failed. */
  private async withdraw(window: [string, Trial][], failure: Outcome<never>): Promise<Outcome<never>> {
    await Promise.allSettled(window.map(([id]) => this.queue.remove(id)));
    return failure;
  }
}

/** `onNote` hears what the study is waiting for, or an empty text. */
export async function queueRunner(
  address: string,
  study: string,
  work: Work,
  onNote: (note: string) => void,
): Promise<Outcome<Runner>> {
  const server = await connect(address, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT,
  });
  return server.ok ? succeed(new QueueRunner(server.value, study, work, onNote)) : server;
}
