import type { DrillOptions, Snapshot } from '../../shared/drill/result.ts';
import {
  watcherMessage,
  type BroadcastAnswer,
  type BroadcastMessage,
  type BroadcastStatus,
} from '../../shared/film/broadcast.ts';
import { FilmFailure, type Darkroom, type Setup, type Vantage } from '../../shared/film/darkroom.ts';
import { overviewOf, USUAL_FOV } from '../../shared/film/storyboard.ts';
import { error, type Problem } from '../../shared/problems/problem.ts';
import type { Transport } from '../../shared/protocol/transport.ts';
import type { Launcher } from '../jobs/messages.ts';
import { startJob, type Job } from '../jobs/supervise.ts';

interface BroadcastOptions {
  setup: Setup;
  options: DrillOptions;
  pace: number;
  /** Otherwise the drill starts when the first watcher comes. */
  paused: boolean;
  launch: Launcher;
  /** Called when a watcher asks for frames and there is no darkroom. */
  startDarkroom: () => Promise<Darkroom>;
}

const problemsOf = (cause: unknown): Problem[] =>
  cause instanceof FilmFailure
    ? cause.problems
    : [
        error({
          code: 'host.fault',
          subject: 'frame',
          message: String(cause),
          remedy: 'Draw in your own browser.',
        }),
      ];

/** One drill, and any number of watchers. They share its time, and each has a camera of its own. */
export class Broadcast {
  /** Settles with the drill's errors, or with none once people are on the ground. */
  readonly started: Promise<Problem[]>;
  private readonly given: BroadcastOptions;
  private readonly watchers = new Set<Transport>();
  private status: Omit<BroadcastStatus, 'watchers'> = {
    serial: 0,
    seconds: 0,
    state: 'paused',
    problems: [],
  };
  private snapshot: Snapshot | null = null;
  private job!: Job;
  private darkroom: Darkroom | null = null;
  private drawing: Promise<unknown> = Promise.resolve();
  private awaitsWatcher: boolean;

  constructor(given: BroadcastOptions) {
    this.given = given;
    this.awaitsWatcher = !given.paused;
    this.started = this.run();
  }

  connect(link: Transport): Transport {
    const { project, size } = this.given.setup;
    const overview = overviewOf(project.site, USUAL_FOV, size.width / size.height);
    let asking = false;
    const leave = (): void => {
      if (this.watchers.delete(link)) this.update({});
    };
    const reply = async (answer: Promise<BroadcastAnswer>): Promise<void> => {
      asking = true;
      const message = await answer;
      asking = false;
      this.send(link, message);
    };
    link.listen({
      onClose: leave,
      onMessage: (unchecked) => {
        const message = watcherMessage.safeParse(unchecked).data;
        if (!message) link.close();
        else if (message.kind === 'frame') {
          if (asking) link.close();
          else void reply(this.frameFrom(message.vantage));
        } else if (message.kind === 'setup') this.send(link, { kind: 'setup', setup: this.given.setup });
        else if (message.kind === 'snapshot') this.send(link, { kind: 'snapshot', snapshot: this.snapshot });
        else this.control(message.kind);
      },
    });
    this.watchers.add(link);
    this.send(link, {
      kind: 'programme',
      programme: { name: project.name, size, overview, views: project.views },
    });
    if (this.awaitsWatcher) this.control('play');
    else this.update({});
    this.awaitsWatcher = false;
    return link;
  }

  async close(): Promise<void> {
    this.job.cancel();
    await this.job.ended;
  }

  private control(order: 'play' | 'pause' | 'restart'): void {
    if (order === 'restart') {
      this.job.cancel();
      this.update({ state: this.status.state === 'paused' ? 'paused' : 'playing', problems: [] });
      void this.run();
    } else if (this.status.state === 'ended') this.update({});
    else {
      this.job.steer({ kind: 'pace', pace: order === 'play' ? this.given.pace : 0 });
      this.update({ state: order === 'play' ? 'playing' : 'paused' });
    }
  }

  private run(): Promise<Problem[]> {
    const { launch, setup, options } = this.given;
    const pace = this.status.state === 'playing' ? this.given.pace : 0;
    return new Promise((settle) => {
      const job = startJob(
        launch,
        { kind: 'drill', project: setup.project, files: setup.files, options, pace },
        (report) => {
          if (report.kind !== 'snapshot') return;
          this.snapshot = report.snapshot;
          job.steer({ kind: 'seen' });
          this.update({ serial: this.status.serial + 1, seconds: report.snapshot.seconds });
          settle([]);
        },
      );
      this.job = job;
      void job.outcome.then(({ ok, problems }) => {
        const errors = problems.filter(({ severity }) => severity === 'error');
        if (this.job === job) this.update({ state: 'ended', problems: errors });
        settle(ok ? errors : problems);
      });
    });
  }

  /** One darkroom serves all in turn, and each frame shows the drill as it is when its turn comes. */
  private frameFrom(vantage: Vantage): Promise<BroadcastAnswer> {
    const frame = this.drawing.then(async (): Promise<BroadcastAnswer> => {
      try {
        if (!this.darkroom) {
          this.darkroom = await this.given.startDarkroom();
          await this.darkroom.open(this.given.setup);
        }
        const { darkroom, snapshot } = this;
        const seconds = snapshot?.seconds ?? 0;
        await darkroom.draw({ vantage, snapshot, towards: null });
        await darkroom.caption(seconds, snapshot?.people ?? null);
        return { kind: 'frame', jpeg: await darkroom.jpeg(), seconds };
      } catch (cause) {
        this.darkroom = null;
        return { kind: 'refusal', problems: problemsOf(cause) };
      }
    });
    this.drawing = frame;
    return frame;
  }

  private update(change: Partial<BroadcastStatus>): void {
    this.status = { ...this.status, ...change };
    const status = { ...this.status, watchers: this.watchers.size };
    for (const link of this.watchers) this.send(link, { kind: 'status', status });
  }

  private send(link: Transport, message: BroadcastMessage): void {
    if (this.watchers.has(link)) link.send(message);
  }
}
