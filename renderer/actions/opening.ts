import type { Outcome } from '../../shared/problems/problem.ts';
import type { OpenProject } from '../../shared/protocol/methods.ts';
import type { DocumentState } from '../store/state.ts';
import { freshDocument, type Studio } from '../store/studio.ts';
import { stopDrill } from './drill.ts';
import { report, showDialog, showFailure } from './messages.ts';
import { settleChanges } from './saving.ts';

export const NOT_OPENED = 'The project could not be opened';

/** Puts another project in this one's place, without asking. */
export function showProject(studio: Studio, opened: OpenProject, more: Partial<DocumentState> = {}): void {
  stopDrill(studio);
  studio.store.setState({ ...freshDocument(opened), ...more, notice: null, dock: 'timeline' });
}

/** Loads before it asks, so that nobody gives up changes for a project that cannot be opened. */
export async function switchTo(studio: Studio, load: () => Promise<Outcome<OpenProject>>): Promise<boolean> {
  showDialog(studio, null);
  const { kept } = studio.store.getState();
  let outcome = await load();
  if (outcome.ok) {
    if (!(await settleChanges(studio))) return false;
    // The changes may have been saved to the very folder that is being opened.
    if (studio.store.getState().kept !== kept) outcome = await load();
  }
  if (outcome.ok) showProject(studio, outcome.value);
  else showFailure(studio, NOT_OPENED, outcome.problems);
  report(studio, 'open', outcome.problems);
  return outcome.ok;
}

export const newProject = (studio: Studio, template: string): Promise<boolean> =>
  switchTo(studio, () => studio.host.call('project.create', { template }));

export const openFolder = (studio: Studio, folder: string): Promise<boolean> =>
  switchTo(studio, () => studio.host.call('project.open', { folder }));

export async function browseForProject(studio: Studio): Promise<void> {
  if (studio.store.getState().shell === 'browser') return showDialog(studio, { kind: 'open' });
  const chosen = await studio.host.call('dialog.openProject', null);
  if (!chosen.ok) showFailure(studio, NOT_OPENED, chosen.problems);
  else if (chosen.value !== null) await openFolder(studio, chosen.value);
}
