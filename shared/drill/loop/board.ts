// Where one task at a time is posted, cut into batches that any thread may claim.
import { sharedInt32 } from '../../maths/memory.ts';
import type { Perform } from './tasks.ts';

export type Board = Int32Array;

// Batches are numbered through the whole drill, so that a late claim cannot land in the next task.
// The counters that threads fight over have a cache line each.
const POSTED = 0;
const CLAIMED = 16;
const DONE = 32;
const FIRST = 48;
const TASK = 49;
const TICK = 50;
const ITEMS = 51;
const BATCH_SIZE = 52;
const FAILED = 53;

/** A thread claims neighbouring batches together, which spares its cache. Near the end it claims fewer. */
const MOST_CLAIMED = 32;

/** Looks at a counter this often before sleeping on it; the next task is usually moments away. */
const SPINS = 20_000;

/** Milliseconds after which a helper that holds a batch is taken for dead. */
const PATIENCE = 300_000;

export const createBoard = (): Board => sharedInt32(64);

/** The last task must be done. */
export function post(board: Board, task: number, tick: number, items: number, batchSize: number): void {
  board[FIRST] = board[POSTED];
  board[TASK] = task;
  board[TICK] = tick;
  board[ITEMS] = items;
  board[BATCH_SIZE] = batchSize;
  Atomics.store(board, POSTED, (board[POSTED] + Math.ceil(items / batchSize)) | 0);
}

export const postedOn = (board: Board): number => Atomics.load(board, POSTED);

export const wakeHelpers = (board: Board): void => void Atomics.notify(board, POSTED);

/** Returns when woken, or after a second. */
export const awaitPost = (board: Board, posted: number): void =>
  void awaitChange(board, POSTED, posted, 1000);

/** Until nothing is left to claim. `threads` are at work on it. */
export function workOff(board: Board, perform: Perform, threads: number): void {
  for (;;) {
    const first = Atomics.load(board, CLAIMED);
    const left = (Atomics.load(board, POSTED) - first) | 0;
    if (left === 0) return;
    const claimed = Math.min(MOST_CLAIMED, Math.ceil(left / (3 * threads)));
    if (Atomics.compareExchange(board, CLAIMED, first, (first + claimed) | 0) !== first) continue;
    const size = board[BATCH_SIZE];
    const start = ((first - board[FIRST]) | 0) * size;
    const end = Math.min(board[ITEMS], start + claimed * size);
    try {
      for (let from = start; from < end; from += size)
        perform(board[TASK], board[TICK], from, Math.min(end, from + size));
    } catch (fault) {
      Atomics.store(board, FAILED, 1);
      throw fault;
    } finally {
      if (((Atomics.add(board, DONE, claimed) + claimed) | 0) === postedOn(board))
        Atomics.notify(board, DONE);
    }
  }
}

/** Waits for the batches that other threads hold. */
export function awaitDone(board: Board): void {
  for (let done = Atomics.load(board, DONE); done !== board[POSTED]; done = Atomics.load(board, DONE)) {
    if (!awaitChange(board, DONE, done, PATIENCE)) throw new Error('A drill thread stopped answering.');
  }
  if (Atomics.load(board, FAILED) === 1) throw new Error('A drill thread failed.');
}

function awaitChange(board: Board, slot: number, value: number, milliseconds: number): boolean {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(board, slot) !== value) return true;
  return (
    Atomics.wait(board, slot, value, milliseconds) !== 'timed-out' || Atomics.load(board, slot) !== value
  );
}
