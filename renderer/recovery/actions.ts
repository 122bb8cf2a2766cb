import { fileKey } from '../../shared/project/files.ts';
import type { AutosaveEntry, Recovered } from '../../shared/protocol/recovery.ts';
import { ask, notify, report, showDialog, showFailure } from '../actions/messages.ts';
import { showProject } from '../actions/opening.ts';
import { settleChanges } from '../actions/saving.ts';
import { hold, holdAll } from '../store/files.ts';
import { record, startHistory } from '../store/history.ts';
import type { DocumentState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { describeAutosave } from './words.ts';

export async function listAutosaves({ host, store }: Studio): Promise<void> {
  const listed = await host.call('autosave.list', null);
  if (listed.ok) store.setState({ autosaves: listed.value });
}

/** The work is one step on from what the folder holds, so undo shows the saved project. */
function documentOf({ document, saved, project, files, removed }: Recovered): Partial<DocumentState> {
  const keptFiles = holdAll(saved?.files);
  const held = new Map(keptFiles);
  for (const path of removed) held.delete(path);
  for (const { path, bytes } of files) held.set(fileKey(path), hold(bytes));
  const history = saved
    ? record(startHistory(saved.project, keptFiles), 'Recover', () => project, { files: held })
    : startHistory(project, held);
  return { documentKey: document, history, kept: saved?.project ?? null, keptFiles };
}

export async function recover(studio: Studio, { document }: AutosaveEntry): Promise<void> {
  showDialog(studio, null);
  if (!(await settleChanges(studio))) return;
  const outcome = await studio.host.call('autosave.recover', { document });
  if (outcome.ok) {
    const { project, folder, stamps } = outcome.value;
    showProject(studio, { project, folder, stamps }, documentOf(outcome.value));
    report(studio, 'open', outcome.problems);
    notify(
      studio,
      outcome.problems.length === 0
        ? { tone: 'done', text: 'Your work is recovered. Nothing on disk changes until you save.' }
        : { tone: 'warning', text: 'Your work is recovered, with warnings.', offer: 'view.problems' },
    );
  } else showFailure(studio, 'The work could not be recovered', outcome.problems);
  await listAutosaves(studio);
}

export async function discardAutosave(studio: Studio, entry: AutosaveEntry): Promise<void> {
  const { dialog } = studio.store.getState();
  const choice = await ask(
    studio,
    'Discard the unsaved work?',
    `The changes to “${entry.name}” (${describeAutosave(entry)}) will be lost for good.`,
    [{ id: 'discard', title: 'Discard Changes', tone: 'danger' }],
  );
  showDialog(studio, dialog);
  if (choice !== 'discard') return;
  const outcome = await studio.host.call('autosave.discard', { document: entry.document });
  if (!outcome.ok) showFailure(studio, 'The work could not be discarded', outcome.problems);
  await listAutosaves(studio);
}
