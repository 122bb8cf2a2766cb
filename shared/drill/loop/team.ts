// Shares each task among threads. Work is cut into batches that any thread may claim, so the main thread
// never waits for a helper that is asleep or still starting.
import { ROWS_PER_BATCH } from '../../crowd/crowd.ts';
import { sharedInt32 } from '../../maths/memory.ts';
import { builtInModels, performer, Task, type Perform } from './tasks.ts';
import type { World } from './world.ts';

/** What a helper thread is handed. */
export interface Assignment {
  world: World;
  /** Where it takes its work from. */
  board: Int32Array;
}

/** How a host lends threads to a drill. */
export interface ThreadPool {
  /** Starts threads that each call `helpWith(assignment)`, and returns what ends them. */
  start(assignment: Assignment): () => void;
}

// Batches are numbered through the whole drill, so that a late claim cannot land in the next task.
// The counters that threads fight over have a cache line each.
const POSTED = 0;
const CLAIMED = 16;
const DONE = 32;
const FIRST = 48;
const TASK = 49;
const TICK = 50;
const ITEMS = 51;
const STATE = 52;

const WORKING = 0;
const DISMISSED = 1;
const FAILED = 2;

/** Below this many rows, waking a helper costs more than it saves. */
const LEAST_SHARED_ROWS = 1500;

/** Looks at a counter this often before sleeping on it; the next task is usually moments away. */
const SPINS = 20_000;

/** Milliseconds after which a helper that holds a batch is taken for dead. */
const PATIENCE = 300_000;

const batchSize = (task: number): number => (task === Task.solve ? 1 : ROWS_PER_BATCH);

export class Team {
  private readonly board = sharedInt32(64);
  private endThreads: (() => void) | null = null;

  constructor(
    private readonly world: World,
    private readonly pool: ThreadPool | undefined,
    private readonly perform: Perform,
  ) {}

  /** Returns once the task is done for all items. */
  run(task: Task, tick: number, items: number): void {
    const { world, board } = this;
    const worthSharing = task === Task.solve ? this.endThreads && items > 1 : items >= LEAST_SHARED_ROWS;
    if (!this.pool || !worthSharing) {
      const size = batchSize(task);
      for (let from = 0; from < items; from += size)
        this.perform(task, tick, from, Math.min(items, from + size));
      return;
    }
    this.endThreads ??= this.pool.start({ world, board });

    const last = (board[POSTED] + Math.ceil(items / batchSize(task))) | 0;
    board[FIRST] = board[POSTED];
    board[TASK] = task;
    board[TICK] = tick;
    board[ITEMS] = items;
    Atomics.store(board, POSTED, last);
    Atomics.notify(board, POSTED);
    workOffBoard(board, this.perform);
    for (let done = Atomics.load(board, DONE); done !== last; done = Atomics.load(board, DONE)) {
      if (!awaitChange(board, DONE, done, PATIENCE)) throw new Error('A drill thread stopped answering.');
    }
    if (Atomics.load(board, STATE) === FAILED) throw new Error('A drill thread failed.');
  }

  dismiss(): void {
    Atomics.store(this.board, STATE, DISMISSED);
    Atomics.notify(this.board, POSTED);
    this.endThreads?.();
    this.endThreads = null;
  }
}

/** A helper thread's whole life. */
export function helpWith({ world, board }: Assignment): void {
  const { perform } = performer(world, builtInModels(world));
  while (Atomics.load(board, STATE) === WORKING) {
    const posted = Atomics.load(board, POSTED);
    workOffBoard(board, perform);
    awaitChange(board, POSTED, posted, 1000);
  }
}

function workOffBoard(board: Int32Array, perform: Perform): void {
  for (;;) {
    const batch = Atomics.load(board, CLAIMED);
    if (batch === Atomics.load(board, POSTED)) return;
    if (Atomics.compareExchange(board, CLAIMED, batch, (batch + 1) | 0) !== batch) continue;
    const size = batchSize(board[TASK]);
    const from = ((batch - board[FIRST]) | 0) * size;
    try {
      perform(board[TASK], board[TICK], from, Math.min(board[ITEMS], from + size));
    } catch (fault) {
      Atomics.store(board, STATE, FAILED);
      throw fault;
    } finally {
      if (((Atomics.add(board, DONE, 1) + 1) | 0) === Atomics.load(board, POSTED))
        Atomics.notify(board, DONE);
    }
  }
}

function awaitChange(board: Int32Array, slot: number, value: number, milliseconds: number): boolean {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(board, slot) !== value) return true;
  return (
    Atomics.wait(board, slot, value, milliseconds) !== 'timed-out' || Atomics.load(board, slot) !== value
  );
}
