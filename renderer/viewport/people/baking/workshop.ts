import type { BuildName } from '../../../../shared/figures/builds.ts';
import type { Figure } from '../../../../shared/figures/figure.ts';
import type { FigureFile } from '../../../../shared/figures/gltf/read-figure.ts';
import type { Order, Sheet } from '../../../../shared/figures/impostors/bake.ts';
import type { Outcome } from '../../../../shared/problems/problem.ts';

/** The slow work on figures. */
export interface Crafts {
  make(build: BuildName): Promise<Figure>;
  read(file: FigureFile): Promise<Outcome<Figure>>;
  bake(order: Order): Promise<Sheet>;
}

export interface Workshop extends Crafts {
  close(): void;
}

export interface Job {
  id: number;
  craft: keyof Crafts;
  input: unknown;
}

export type Answer = { id: number } & ({ output: unknown } | { fault: string });

/** Its worker starts with the first job. */
export function workshopInWorker(): Workshop {
  const waiting = new Map<number, (answer: Answer) => void>();
  let worker: Worker | null = null;
  let jobs = 0;

  function stop(fault: string): void {
    worker?.terminate();
    worker = null;
    for (const [id, settle] of waiting) settle({ id, fault });
  }

  function start(): Worker {
    const started = new Worker(new URL('./workshop-worker.ts', import.meta.url), { type: 'module' });
    started.addEventListener('message', ({ data }: MessageEvent<Answer>) => waiting.get(data.id)?.(data));
    started.addEventListener('error', ({ message }) =>
      stop(message || 'The worker for figures did not start.'),
    );
    return started;
  }

  const ask = <Output>(craft: keyof Crafts, input: unknown): Promise<Output> =>
    new Promise((resolve, reject) => {
      const id = jobs++;
      waiting.set(id, (answer) => {
        waiting.delete(id);
        if ('fault' in answer) reject(new Error(answer.fault));
        else resolve(answer.output as Output);
      });
      (worker ??= start()).postMessage({ id, craft, input } satisfies Job);
    });

  return {
    make: (build) => ask('make', build),
    read: (file) => ask('read', file),
    bake: (order) => ask('bake', order),
    close: () => stop('The worker for figures was closed.'),
  };
}
