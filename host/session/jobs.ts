import { error, fail, type Outcome } from '../../shared/problems/problem.ts';
import type { OnProgress } from '../../shared/problems/progress.ts';
import type { EventName, Events } from '../../shared/protocol/methods.ts';
import type { Launcher, Report, Steering, Task } from '../jobs/messages.ts';
import { startJob, type Job } from '../jobs/supervise.ts';
import { badRequest } from './params.ts';

const MAX_JOBS = 8;

/** Sends an event to the page. `onReceipt` is called once the page has dealt with it. */
export type Emit = <E extends EventName>(name: E, data: Events[E], onReceipt?: () => void) => void;

const tooMany = error({
  code: 'job.tooMany',
  subject: 'jobs',
  message: `${MAX_JOBS} jobs are running already.`,
  remedy: 'Wait for one to end, or cancel one.',
});

/** The jobs of one page, by the ids that it gave them. */
export class PageJobs {
  private readonly running = new Map<string, Pick<Job, 'steer' | 'cancel'>>();
  private readonly alive = new Set<Promise<void>>();
  private readonly launch: Launcher;
  private readonly emit: Emit;

  constructor(launch: Launcher, emit: Emit) {
    this.launch = launch;
    this.emit = emit;
  }

  /** The job exists as soon as this returns, so the page's very next message can steer or cancel it. */
  async run<T>(id: string, task: Task, completed?: Promise<Outcome<Task>>): Promise<Outcome<T>> {
    const refusal = this.refusalOf(id);
    if (refusal) return refusal;
    const job: Job = startJob(this.launch, task, (report) => this.pass(id, job, report), completed);
    this.running.set(id, job);
    this.alive.add(job.ended);
    void job.ended.then(() => this.alive.delete(job.ended));
    const outcome = await job.outcome;
    if (this.running.get(id) === job) this.running.delete(id);
    return outcome as Outcome<T>;
  }

  /** A job that starts processes of its own. It must end them, and itself, on the signal. */
  async conduct<T>(
    id: string,
    work: (means: { launch: Launcher; signal: AbortSignal; onProgress: OnProgress }) => Promise<Outcome<T>>,
  ): Promise<Outcome<T>> {
    const refusal = this.refusalOf(id);
    if (refusal) return refusal;
    const stop = new AbortController();
    const job = { steer: (): void => {}, cancel: (): void => stop.abort() };
    this.running.set(id, job);
    const onProgress: OnProgress = (progress) => this.emit('job.progress', { job: id, ...progress });
    const outcome = work({ launch: this.launch, signal: stop.signal, onProgress });
    const ended = Promise.allSettled([outcome]).then(() => {
      this.alive.delete(ended);
      if (this.running.get(id) === job) this.running.delete(id);
    });
    this.alive.add(ended);
    return outcome;
  }

  steer(id: string, steering: Steering): void {
    this.running.get(id)?.steer(steering);
  }

  cancel(id: string): void {
    this.running.get(id)?.cancel();
    this.running.delete(id);
  }

  /** Resolves once every process has gone. */
  async cancelAll(): Promise<void> {
    for (const id of this.running.keys()) this.cancel(id);
    await Promise.all(this.alive);
  }

  private refusalOf(id: string): Outcome<never> | null {
    if (this.running.has(id)) return badRequest(id, 'a job with this id is still running');
    return this.running.size >= MAX_JOBS ? fail([tooMany]) : null;
  }

  private pass(id: string, job: Job, report: Report): void {
    if (report.kind === 'progress') this.emit('job.progress', { job: id, ...report.progress });
    else if (report.kind === 'person') this.emit('drill.personState', { job: id, person: report.person });
    else if (report.kind === 'repainted')
      this.emit('drill.repainted', { job: id, problems: report.problems });
    else if (report.kind === 'recorded') this.emit('drill.recorded', { job: id });
    else if (report.kind === 'curve') this.emit('drill.curve', { job: id, points: report.points });
    else
      this.emit('drill.snapshot', { job: id, snapshot: report.snapshot }, () => job.steer({ kind: 'seen' }));
  }
}
