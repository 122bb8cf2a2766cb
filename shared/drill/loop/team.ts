// Shares each task among threads. The main thread works too, so it never waits for a helper that is asleep
// or still starting.
import { ROWS_PER_BATCH } from '../../crowd/crowd.ts';
import { sharedInt32 } from '../../maths/memory.ts';
import {
  awaitDone,
  awaitPost,
  createBoard,
  post,
  postedOn,
  wakeHelpers,
  workOff,
  type Board,
} from './board.ts';
import { builtInModels, performer, Task, type Perform } from './tasks.ts';
import type { World } from './world.ts';

/** What a helper thread is handed. */
export interface Assignment {
  world: World;
  /** For the work of this tick. */
  board: Board;
  /** For work that goes on beside the ticks. */
  aside: Board;
  /** One number: the threads at work. Below 1 once they are dismissed. */
  threads: Int32Array;
}

/** How a host lends threads to a drill. */
export interface ThreadPool {
  /** Starts threads that each call `helpWith(assignment)`, and returns what ends them. */
  start(assignment: Assignment): () => void;
  /** Returns what tells whether a drill that begins now has run for long enough to repay their start. */
  grace(): () => boolean;
}

/** Below this many rows, waking a helper costs more than it saves. */
const LEAST_SHARED_ROWS = 1500;

/** From this many rows, threads repay their start at once. */
const MANY_ROWS = 8000;

/** Likewise, goals times vertices. */
const MANY_ROUTE_ENTRIES = 600_000;

/** So low that helpers who start late cannot count it up to 1. */
const DISMISSED = -(2 ** 30);

export class Team {
  private readonly board = createBoard();
  private readonly aside = createBoard();
  private readonly threads = sharedInt32(1).fill(1);
  private graceIsOver: (() => boolean) | undefined;
  private endThreads: (() => void) | null = null;

  constructor(
    private readonly world: World,
    private readonly pool: ThreadPool | undefined,
    private readonly perform: Perform,
  ) {}

  /** Returns once the task is done for all items. */
  run(task: Task, tick: number, items: number): void {
    const { world, board, aside, threads } = this;
    const size = task === Task.solve ? 1 : ROWS_PER_BATCH;
    if (!this.pool || !this.isWorthSharing(this.pool, task, items)) {
      for (let from = 0; from < items; from += size)
        this.perform(task, tick, from, Math.min(items, from + size));
      return;
    }
    this.endThreads ??= this.pool.start({ world, board, aside, threads });
    post(board, task, tick, items, size);
    wakeHelpers(board);
    this.complete(board, this.perform);
  }

  /** Leaves a task to the helpers. Call `finishAside` or `dropAside` before the next. */
  startAside(task: Task, items: number): void {
    post(this.aside, task, 0, items, 1);
    wakeHelpers(this.board);
  }

  finishAside(): void {
    this.complete(this.aside, this.perform);
  }

  /** Returns once no thread is at it any more. */
  dropAside(): void {
    this.complete(this.aside, () => {});
  }

  dismiss(): void {
    Atomics.store(this.threads, 0, DISMISSED);
    wakeHelpers(this.board);
    this.endThreads?.();
    this.endThreads = null;
  }

  private isWorthSharing(pool: ThreadPool, task: Task, items: number): boolean {
    const entries = items * this.world.terrain.mesh.x.length;
    if (task === Task.solve) return items > 1 && (this.endThreads !== null || entries >= MANY_ROUTE_ENTRIES);
    if (items < LEAST_SHARED_ROWS) return false;
    return this.endThreads !== null || items >= MANY_ROWS || (this.graceIsOver ??= pool.grace())();
  }

  private complete(board: Board, perform: Perform): void {
    workOff(board, perform, Math.max(1, this.threads[0]));
    awaitDone(board);
  }
}

/** A helper thread's whole life. */
export function helpWith({ world, board, aside, threads }: Assignment): void {
  const { perform } = performer(world, builtInModels(world));
  for (let count = Atomics.add(threads, 0, 1) + 1; count > 0; count = Atomics.load(threads, 0)) {
    const posted = postedOn(board);
    workOff(aside, perform, count);
    workOff(board, perform, count);
    awaitPost(board, posted);
  }
}
