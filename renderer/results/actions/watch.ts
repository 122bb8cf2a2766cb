import { hasErrors } from '../../../shared/problems/problem.ts';
import { showPastDrill } from '../../actions/drill.ts';
import { report } from '../../actions/messages.ts';
import type { Run, StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { tendReplay } from '../../timeline/replay/actions.ts';
import { drillOnShow } from '../selectors.ts';
import { tendAnalyses } from './analyses.ts';
import { keepRecordings } from './keeping.ts';
import { listRecordings, restoreResults } from './recordings.ts';

async function afterRun(studio: Studio, { recording }: Run): Promise<void> {
  const { folder } = studio.store.getState();
  const problems = folder === null ? [] : await keepRecordings(studio, recording.shelf, folder, recording.id);
  if (problems.length > 0) report(studio, 'save', problems);
  await listRecordings(studio);
}

function leave({ host }: Studio, { documentKey, analyses }: StudioState): void {
  for (const known of analyses.values())
    if (known.status === 'working') void host.call('job.cancel', { job: known.job });
  void host.call('recording.discard', { draft: documentKey });
}

/** Keeps the list of recordings, the replay and the analyses in step with what the studio shows. */
export function watchResults(studio: Studio): void {
  const { store } = studio;
  let seen = store.getState();
  // Later, so that whoever changed the state has finished doing so.
  const look = (): void => {
    const [before, state] = [seen, (seen = store.getState())];
    if (state === before) return;
    const entered = state.workspace === 'Results' && before.workspace !== 'Results';
    if (state.documentKey !== before.documentKey) leave(studio, before);
    else if (before.run && before.run.job !== state.run?.job) void afterRun(studio, before.run);
    // The command line may have recorded meanwhile.
    if (state.documentKey !== before.documentKey || entered) void restoreResults(studio);
    const due = state.workspace === 'Results' && !state.run ? drillOnShow(state) : undefined;
    // A drill that failed has left its problems, which are still to be read.
    const free = entered || !hasErrors(state.reports.drill);
    if (due && free && due.recording !== state.last?.recording) showPastDrill(studio, due);
    tendReplay(studio);
    tendAnalyses(studio);
  };
  store.subscribe(() => queueMicrotask(look));
  void restoreResults(studio);
}
