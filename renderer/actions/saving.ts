import { strToU8, zipSync } from 'fflate';
import { serialiseProject } from '../../shared/project/serialise.ts';
import { keepRecordings } from '../results/actions/keeping.ts';
import { bytesOf, changesSince, sameFiles } from '../store/files.ts';
import { filesOf, isUnsaved, projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { keepStudies } from '../studies/actions.ts';
import { ask, hasCode, notify, prompt, report, showFailure } from './messages.ts';

const NOT_SAVED = 'The project was not saved';

async function saveTo(studio: Studio, folder: string, replace: boolean): Promise<boolean> {
  const { store } = studio;
  const { documentKey, folder: from, keptFiles, studies } = store.getState();
  const project = projectOf(store.getState());
  const held = filesOf(store.getState());
  const files = changesSince(folder === from ? keptFiles : new Map(), held);
  const outcome = await studio.host.call('project.save', { folder, project, files, replace, from });

  if (!outcome.ok && !replace && hasCode(outcome.problems, 'project.exists')) {
    const choice = await ask(
      studio,
      'Replace the project there?',
      `${folder} already holds a project. Replacing it cannot be undone.`,
      [{ id: 'replace', title: 'Replace', tone: 'danger' }],
    );
    return choice === 'replace' && saveTo(studio, folder, true);
  }
  if (!outcome.ok) {
    showFailure(studio, NOT_SAVED, outcome.problems);
    return false;
  }
  const problems = [
    ...outcome.problems,
    ...(await keepRecordings(studio, { folder: from, draft: documentKey }, folder)),
    ...(await keepStudies(studio, folder, folder === from ? [] : studies)),
  ];
  if (store.getState().documentKey === documentKey) {
    // Edits made while the host was writing are still unsaved.
    store.setState({ folder, kept: project, keptFiles: held });
    report(studio, 'save', problems);
  }
  notify(
    studio,
    problems.length === 0
      ? { tone: 'done', text: `Saved in ${folder}` }
      : { tone: 'warning', text: `Saved in ${folder}, with warnings.`, offer: 'view.problems' },
  );
  return true;
}

/** Null if the user cancelled, or was told why no folder could be had. */
async function chooseFolder(studio: Studio): Promise<string | null> {
  const state = studio.store.getState();
  const suggested = projectOf(state).name;
  const name =
    state.shell === 'desktop'
      ? suggested
      : await prompt(studio, (answer) => ({ kind: 'saveAs', name: suggested, answer }));
  if (name === null) return null;

  const chosen = await studio.host.call(
    state.shell === 'desktop' ? 'dialog.saveProject' : 'project.folderFor',
    { name },
  );
  if (chosen.ok) return chosen.value;
  showFailure(studio, NOT_SAVED, chosen.problems);
  return null;
}

/** True if the project was saved. */
export async function saveAs(studio: Studio): Promise<boolean> {
  const folder = await chooseFolder(studio);
  return folder !== null && saveTo(studio, folder, folder === studio.store.getState().folder);
}

/** True if the project was saved. */
export function save(studio: Studio): Promise<boolean> {
  const { folder } = studio.store.getState();
  return folder === null ? saveAs(studio) : saveTo(studio, folder, true);
}

/** True if the project may now be put away: it has no changes, or they were saved or given up. */
export async function settleChanges(studio: Studio): Promise<boolean> {
  const state = studio.store.getState();
  if (!isUnsaved(state)) return true;
  const choice = await ask(
    studio,
    'Save your changes?',
    `“${projectOf(state).name}” has changes that will be lost unless you save them.`,
    [
      { id: 'discard', title: 'Discard Changes', tone: 'danger' },
      { id: 'save', title: 'Save', tone: 'primary' },
    ],
  );
  return choice === 'save' ? save(studio) : choice === 'discard';
}

/** Needs no host, so it works when the link is down. Unsaved rules, paint and scripts come along, in a zip. */
export function downloadProject({ store, platform }: Studio): void {
  const state = store.getState();
  const text = serialiseProject(projectOf(state));
  if (filesOf(state).size === 0 || (state.folder !== null && sameFiles(state.keptFiles, filesOf(state)))) {
    return platform.download('project.json', text);
  }
  const zip = zipSync({ ...Object.fromEntries(bytesOf(filesOf(state))), 'project.json': strToU8(text) });
  platform.download('project.zip', new Blob([new Uint8Array(zip)]));
}
