import { OUTPUTS, type OutputName } from '../../../shared/analysis/outputs/catalogue.ts';
import type { Events } from '../../../shared/protocol/methods.ts';
import { deliver } from '../../actions/delivery.ts';
import { showDialog } from '../../actions/messages.ts';
import type { AnalysisState } from '../../store/results.ts';
import { projectOf } from '../../store/selectors.ts';
import type { Studio } from '../../store/studio.ts';
import { baselineOf, recordingOnShow, recordingWithId, shelfOf } from '../selectors.ts';

/** A city's maps take tens of megabytes. */
const MOST_KEPT = 4;

function note({ store }: Studio, id: string, known: AnalysisState | null): void {
  const analyses = new Map(store.getState().analyses);
  if (known) analyses.set(id, known);
  else analyses.delete(id);
  store.setState({ analyses });
}

async function request(studio: Studio, id: string): Promise<void> {
  const { store, host } = studio;
  const [job, shelf] = [crypto.randomUUID(), shelfOf(store.getState())];
  const asked = Promise.all([
    host.call('recording.analyse', { job, shelf, id }),
    host.call('recording.open', { shelf, id }),
  ]);
  note(studio, id, { status: 'working', job, fraction: 0 });
  const [analysed, opened] = await asked;
  const known = store.getState().analyses.get(id);
  if (known?.status !== 'working' || known.job !== job) return;
  note(
    studio,
    id,
    analysed.ok && opened.ok
      ? { status: 'done', analysis: analysed.value, site: opened.value.project.site }
      : { status: 'failed', problems: (analysed.ok ? opened : analysed).problems },
  );
}

/** Takes one step towards having analysed what the Results workspace shows, and little else. */
export function tendAnalyses(studio: Studio): void {
  const state = studio.store.getState();
  if (state.workspace !== 'Results' || state.link !== 'up') return;
  const wanted = [recordingOnShow(state), baselineOf(state)].filter((id) => id !== null);
  for (const [id, known] of state.analyses) {
    if (wanted.includes(id) || (known.status === 'done' && state.analyses.size <= MOST_KEPT)) continue;
    if (known.status === 'working') void studio.host.call('job.cancel', { job: known.job });
    return note(studio, id, null);
  }
  const missing = wanted.find((id) => !state.analyses.has(id));
  if (missing !== undefined) void request(studio, missing);
}

/** The answer is a failure, which offers to try again. */
export const cancelAnalysis = ({ host }: Studio, job: string): void => void host.call('job.cancel', { job });

export const analyseAgain = (studio: Studio, id: string): void => note(studio, id, null);

export function onAnalysisProgress(studio: Studio, { job, fraction }: Events['job.progress']): void {
  for (const [id, known] of studio.store.getState().analyses) {
    if (known.status === 'working' && known.job === job && fraction >= known.fraction + 0.02)
      note(studio, id, { ...known, fraction });
  }
}

/** Writes one open file from the recording on show. `job` lets the caller cancel it. */
export async function exportResults(studio: Studio, output: OutputName, job: string): Promise<void> {
  const state = studio.store.getState();
  const id = recordingOnShow(state);
  if (id === null) return;
  const name = [projectOf(state).name, recordingWithId(state, id)?.title, output].filter(Boolean).join(' - ');
  const written = await deliver(studio, name + OUTPUTS[output].ending, (ticket) =>
    studio.host.call('recording.export', { job, shelf: shelfOf(state), id, ticket, output }),
  );
  if (written?.ok && studio.store.getState().dialog?.kind === 'exportResults') showDialog(studio, null);
}
