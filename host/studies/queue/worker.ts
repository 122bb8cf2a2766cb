// Takes trials from a queue. Each runs in a process of its own, so this one stays free to tell the server that it lives.
import { availableParallelism, hostname } from 'node:os';
import { Worker } from 'bullmq';
import { ENGINE_VERSION } from '../../../shared/drill/result.ts';
import { succeed, type Outcome } from '../../../shared/problems/problem.ts';
import { entriesOf, type Work } from '../../../shared/project/files.ts';
import type { Finding } from '../../../shared/study/study.ts';
import { describeVariant } from '../../../shared/study/trials.ts';
import type { Launcher } from '../../jobs/messages.ts';
import { inProcess } from '../local.ts';
import { ORDER_FORMAT, orderSchema, QUEUE, unpackWork, versionsSchema, workKey } from './orders.ts';
import { connect, queueProblem, type Server } from './server.ts';

/** Milliseconds after which the runs of a worker that has gone silent go to another, and between looks for such. */
const LOCK = 8000;
const STALL_CHECK = 2000;

/** How often one run may outlive its worker before it counts as failed. */
const MOST_STALLS = 10;

interface QueueWorker {
  /** The server's host and port. */
  name: string;
  /** Drops the runs that are under way. Other workers take them up. */
  stop(): Promise<void>;
}

interface Means {
  launch: Launcher;
  /** How many run at a time. One per core, if left out. */
  jobs?: number;
  log: (line: string) => void;
}

function otherVersion(data: unknown): Outcome<never> | null {
  const { format, engineVersion } = versionsSchema.parse(data);
  if (format === ORDER_FORMAT && engineVersion === ENGINE_VERSION) return null;
  const message = `The worker on ${hostname()} has engine version ${ENGINE_VERSION} and job format ${ORDER_FORMAT}; the study has ${engineVersion} and ${format}.`;
  return queueProblem(
    'queue.otherVersion',
    hostname(),
    message,
    'Install the same version of Muster on every machine.',
  );
}

/** Remembers the last study's project, which the next trial most likely wants too. */
function workFetcher({ redis }: Server): (study: string) => Promise<Work> {
  let last: { study: string; work: Work } | undefined;
  return async (study) => {
    if (last?.study === study) return last.work;
    const bytes = await redis.getBuffer(workKey(study));
    if (!bytes) throw new Error('The project is no longer on the queue.');
    last = { study, work: unpackWork(bytes) };
    return last.work;
  };
}

export async function startWorker(
  address: string,
  { launch, jobs = availableParallelism(), log }: Means,
): Promise<Outcome<QueueWorker>> {
  const connected = await connect(address, { maxRetriesPerRequest: null });
  if (!connected.ok) return connected;
  const { redis, name } = connected.value;
  const fetchWork = workFetcher(connected.value);
  const stopping = new AbortController();
  const threads = Math.max(1, Math.floor(availableParallelism() / jobs));

  async function perform({ data }: { data: unknown }): Promise<Outcome<Finding>> {
    const refusal = otherVersion(data);
    if (refusal) {
      log(`Refused a run. ${refusal.problems[0].message}`);
      return refusal;
    }
    const { study, trial } = orderSchema.parse(data);
    const { project, files } = await fetchWork(study);
    const which = `"${project.name}", seed ${trial.seed}, ${describeVariant(trial.variant)}`;
    log(`Started ${which}`);
    const outcome = await inProcess(
      launch,
      { kind: 'trial', project, files: entriesOf(files), trial, threads },
      stopping.signal,
    );
    // A run that was dropped must neither succeed nor fail.
    if (stopping.signal.aborted) return new Promise(() => {});
    log(
      outcome.ok
        ? `Finished ${which}: ${outcome.value.run.status}`
        : `Failed ${which}: ${outcome.problems[0].message}`,
    );
    // Another machine may have the memory that this one lacked.
    if (!outcome.ok && outcome.problems[0].code === 'job.crashed')
      throw new Error(outcome.problems[0].message);
    return outcome;
  }

  const worker = new Worker(QUEUE, perform, {
    connection: redis,
    concurrency: jobs,
    lockDuration: LOCK,
    stalledInterval: STALL_CHECK,
    maxStalledCount: MOST_STALLS,
    runRetryDelay: 1000,
  });
  let lastFault = '';
  worker.on(
    'error',
    ({ message }) => message !== lastFault && log(`The queue at ${name}: ${(lastFault = message)}`),
  );
  redis.on('ready', () => {
    lastFault = '';
    log(`The queue at ${name} is back.`);
  });
  return succeed({
    name,
    async stop() {
      stopping.abort();
      await worker.close(true).catch(() => {});
      redis.disconnect();
    },
  });
}
