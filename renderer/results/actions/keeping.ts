import type { Problem } from '../../../shared/problems/problem.ts';
import type { Shelf } from '../../../shared/protocol/recordings.ts';
import type { Studio } from '../../store/studio.ts';

/** Has recordings follow their project into a folder. A drill that is running follows when it ends. */
export async function keepRecordings(
  { store, host }: Studio,
  from: Shelf,
  to: string,
  only?: string,
): Promise<Problem[]> {
  const { listing, results, run } = store.getState();
  const anything = only !== undefined || listing.recordings.length > 0 || results.size > 0;
  if (from.folder === to || !anything) return [];
  const kept = await host.call('recording.keep', { from, to, only, except: run?.recording.id });
  return kept.problems.map((problem) => ({
    ...problem,
    severity: 'warning',
    message: `A recording was left behind. ${problem.message}`,
  }));
}
