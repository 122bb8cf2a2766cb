import { strToU8, zipSync } from 'fflate';
import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import { PROJECT_FILE } from '../../shared/project/parse.ts';
import { serialiseProject } from '../../shared/project/serialise.ts';
import { describeChanges } from '../recovery/words.ts';
import { keepRecordings } from '../results/actions/keeping.ts';
import { bytesOf, changesSince, sameFiles } from '../store/files.ts';
import { filesOf, isUnsaved, projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { keepStudies } from '../studies/actions.ts';
import { ask, hasCode, notify, prompt, report, showFailure } from './messages.ts';

const NOT_SAVED = 'The project was not saved';

interface Leave {
  replace: boolean;
  /** Files that others changed, to be written over. A copy of each is kept. */
  foreign?: string[];
}

async function write(
  studio: Studio,
  folder: string,
  { replace, foreign = [] }: Leave,
): Promise<Outcome<null>> {
  const { store } = studio;
  const { documentKey, folder: from, keptFiles, stamps, studies } = store.getState();
  const project = projectOf(store.getState());
  const held = filesOf(store.getState());
  const isKnown = (path: string): boolean => folder === from && !foreign.includes(path);
  const outcome = await studio.host.call('project.save', {
    folder,
    project,
    files: changesSince(new Map([...keptFiles].filter(([path]) => isKnown(path))), held),
    replace,
    from,
    stamps: stamps.filter(({ path }) => isKnown(path)),
    keepOld: foreign.includes(PROJECT_FILE),
  });
  if (!outcome.ok) return outcome;

  const isStillOpen = (): boolean => store.getState().documentKey === documentKey;
  // At once, or this very save would be taken for somebody else's.
  if (isStillOpen() && folder === from) store.setState({ stamps: outcome.value });
  const problems = [
    ...outcome.problems,
    ...(await keepRecordings(studio, { folder: from, draft: documentKey }, folder)),
    ...(await keepStudies(studio, folder, folder === from ? [] : studies)),
  ];
  if (isStillOpen()) {
    const folderNews = { ...store.getState().folderNews, changed: [] };
    // Edits made while the host was writing are still unsaved.
    store.setState({ folder, kept: project, keptFiles: held, stamps: outcome.value, folderNews });
    report(studio, 'save', problems);
  }
  return succeed(null, problems);
}

const writing = new WeakMap<Studio, Promise<unknown>>();

/** Each write starts from the stamps that the one before it got. Null if the project was put away meanwhile. */
function writeInTurn(studio: Studio, folder: string, leave: Leave): Promise<Outcome<null> | null> {
  const { documentKey } = studio.store.getState();
  const written = Promise.resolve(writing.get(studio)).then(() =>
    studio.store.getState().documentKey === documentKey ? write(studio, folder, leave) : null,
  );
  writing.set(
    studio,
    written.catch(() => {}),
  );
  return written;
}

async function saveOverChanges(studio: Studio, folder: string, foreign: string[]): Promise<boolean> {
  const choice = await ask(
    studio,
    'The project changed on disk',
    `${describeChanges(foreign)} If you overwrite, the version on disk is kept beside yours, with “.old” in its name.`,
    [
      { id: 'overwrite', title: 'Overwrite', tone: 'danger' },
      { id: 'saveAs', title: 'Save As…', tone: 'primary' },
    ],
  );
  if (choice === 'saveAs') return saveAs(studio);
  return choice === 'overwrite' && saveTo(studio, folder, { replace: true, foreign });
}

async function saveTo(studio: Studio, folder: string, leave: Leave): Promise<boolean> {
  const outcome = await writeInTurn(studio, folder, leave);
  if (outcome === null) return false;
  const { ok, problems } = outcome;
  if (!ok && !leave.replace && hasCode(problems, 'project.exists')) {
    const choice = await ask(
      studio,
      'Replace the project there?',
      `${folder} already holds a project. Replacing it cannot be undone.`,
      [{ id: 'replace', title: 'Replace', tone: 'danger' }],
    );
    return choice === 'replace' && saveTo(studio, folder, { replace: true });
  }
  if (!ok && hasCode(problems, 'project.changedOnDisk')) {
    return saveOverChanges(studio, folder, [
      ...(leave.foreign ?? []),
      ...problems.map(({ subject }) => subject),
    ]);
  }
  if (!ok) {
    showFailure(studio, NOT_SAVED, problems);
    return false;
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
  return folder !== null && saveTo(studio, folder, { replace: folder === studio.store.getState().folder });
}

/** True if the project was saved. */
export function save(studio: Studio): Promise<boolean> {
  const { folder } = studio.store.getState();
  return folder === null ? saveAs(studio) : saveTo(studio, folder, { replace: true });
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
