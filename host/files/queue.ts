/** Runs tasks one after another, in the order given. */
export interface Queue {
  inTurn: <T>(task: () => Promise<T>) => Promise<T>;
  /** Resolves once every task so far has ended. */
  settled: () => Promise<unknown>;
}

export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return {
    inTurn(task) {
      const done = last.then(task);
      last = done.catch(() => undefined);
      return done;
    },
    settled: () => last,
  };
}
