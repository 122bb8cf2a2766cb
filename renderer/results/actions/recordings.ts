import type { Scenario } from '../../../shared/project/scenario.ts';
import type { OpenedRecording } from '../../../shared/protocol/recordings.ts';
import { overridesOf } from '../../../shared/recording/inputs.ts';
import type { StoredRecording } from '../../../shared/recording/recording.ts';
import { recallResult, showPastDrill, stopDrill } from '../../actions/drill.ts';
import { ask, showFailure } from '../../actions/messages.ts';
import { isStale } from '../../store/freshness.ts';
import { projectOf } from '../../store/selectors.ts';
import type { PastDrill, StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { counted } from '../../text/format.ts';
import { shelfOf } from '../selectors.ts';

function pastDrillOf(recording: string, { outline, project }: OpenedRecording): PastDrill {
  const { result, curve, fingerprint, engineVersion, measured } = outline;
  const scenario = project.scenarios.find(({ id }) => id === outline.scenario) as Scenario;
  const inputs = { site: project.site, scenario, fingerprint, engineVersion, measured };
  return { recording, result, inputs, problems: result?.problems ?? [], curve, snapshot: null };
}

/** Asks the host again. Returns false if another project has taken this one's place meanwhile. */
export async function listRecordings({ store, host }: Studio): Promise<boolean> {
  const shelf = shelfOf(store.getState());
  const listed = await host.call('recording.list', { shelf });
  if (!listed.ok || store.getState().documentKey !== shelf.draft) return false;
  store.setState({ listing: listed.value });
  return true;
}

/** The scenario's own run, without overrides: the newest that is still fresh, or else the newest. */
function latestOf(state: StudioState, scenario: Scenario): StoredRecording | undefined {
  const own = state.listing.recordings.filter(
    ({ result, options, ...ran }) =>
      result && ran.scenario === scenario.id && Object.keys(overridesOf(options, scenario)).length === 0,
  );
  return own.find((recording) => !isStale(recording, state)) ?? own.at(0);
}

/** Gives each scenario that has no result the latest that is on record. */
export async function restoreResults(studio: Studio): Promise<void> {
  const { store } = studio;
  if (!(await listRecordings(studio))) return;
  const before = store.getState();
  for (const scenario of projectOf(before).scenarios) {
    const id = before.results.has(scenario.id) ? undefined : latestOf(before, scenario)?.id;
    if (id === undefined) continue;
    const opened = await studio.host.call('recording.open', { shelf: shelfOf(before), id });
    const { documentKey, results } = store.getState();
    if (documentKey !== before.documentKey) return;
    if (!opened.ok || !opened.value.outline.result || results.has(scenario.id)) continue;
    const drill = { ...pastDrillOf(id, opened.value), result: opened.value.outline.result };
    store.setState({ results: new Map(results).set(scenario.id, drill) });
  }
}

/** Puts a recording on show. A running drill is stopped, if the user agrees. */
export async function showRecording(studio: Studio, id: string): Promise<void> {
  const { store } = studio;
  const shelf = shelfOf(store.getState());
  if (store.getState().run) {
    const text = 'A recording can be shown only while no drill runs. What has run so far stays on record.';
    if (!(await ask(studio, 'Stop the drill?', text, [{ id: 'stop', title: 'Stop Drill', tone: 'primary' }])))
      return;
  }
  const opened = await studio.host.call('recording.open', { shelf, id });
  if (store.getState().documentKey !== shelf.draft) return;
  if (!opened.ok) return showFailure(studio, 'The recording cannot be shown', opened.problems);
  const picked = pastDrillOf(id, opened.value);
  if (store.getState().run) stopDrill(studio);
  const index = projectOf(store.getState()).scenarios.findIndex(
    (scenario) => scenario.id === picked.inputs.scenario.id,
  );
  if (index >= 0 && index !== store.getState().scenarioIndex)
    store.setState({ scenarioIndex: index, selection: [] });
  store.setState({ picked });
  showPastDrill(studio, picked);
}

export async function deleteRecordings(studio: Studio, ids: string[]): Promise<void> {
  const { store } = studio;
  const title = ids.length === 1 ? 'Delete this recording?' : `Delete ${counted(ids.length, 'recording')}?`;
  const text = 'This cannot be undone. The project itself is not changed.';
  if (!(await ask(studio, title, text, [{ id: 'delete', title: 'Delete', tone: 'danger' }]))) return;
  const shelf = shelfOf(store.getState());
  const outcomes = await Promise.all(ids.map((id) => studio.host.call('recording.delete', { shelf, id })));
  const problems = outcomes.flatMap((outcome) => outcome.problems);
  if (problems.length > 0) showFailure(studio, 'A recording could not be deleted', problems);

  const { results, picked, last } = store.getState();
  const isGone = (drill: PastDrill | null): boolean =>
    ids.some((id, i) => outcomes[i].ok && id === drill?.recording);
  store.setState({
    results: new Map([...results].filter(([, drill]) => !isGone(drill))),
    picked: isGone(picked) ? null : picked,
  });
  await restoreResults(studio);
  if (isGone(last)) recallResult(studio);
}

/** Those that are unfinished, out of date or unreadable, apart from the one being made. */
export const spentRecordings = (state: StudioState): string[] =>
  [
    ...state.listing.recordings.filter((one) => !(one.result ?? one.measured) || isStale(one, state)),
    ...state.listing.unreadable,
  ]
    .map(({ id }) => id)
    .filter((id) => id !== state.run?.recording.id);
