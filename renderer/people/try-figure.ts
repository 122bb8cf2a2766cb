import type { Problem } from '../../shared/problems/problem.ts';
import { workshopInWorker } from '../viewport/people/baking/workshop.ts';

const verdicts = new WeakMap<Uint8Array, Promise<Problem[]>>();

/** Why a file cannot be a figure, if it cannot. Each is read once, off the main thread. */
export function tryFigure(file: string, bytes: Uint8Array): Promise<Problem[]> {
  const known = verdicts.get(bytes);
  if (known) return known;
  const workshop = workshopInWorker();
  const verdict = workshop
    .read({ file, bytes, height: 1.75 })
    .then(({ problems }) => problems)
    .finally(() => workshop.close());
  verdicts.set(bytes, verdict);
  return verdict;
}
