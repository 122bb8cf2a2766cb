// Changes to the project's rule files, terminals and textures.
import { BUILTIN, isBuiltin } from '../../../shared/city/grammar/text/paths.ts';
import { error } from '../../../shared/problems/problem.ts';
import { whyNotInside } from '../../../shared/project/checks/file-paths.ts';
import type { Building } from '../../../shared/project/site.ts';
import { editFiles } from '../../actions/files.ts';
import { ask, notify, prompt, showFailure } from '../../actions/messages.ts';
import { hold, type HeldFile } from '../../store/files.ts';
import { filesOf, siteOf } from '../../store/selectors.ts';
import type { Studio } from '../../store/studio.ts';
import { counted } from '../../text/format.ts';
import {
  complaintAboutName,
  FOLDER,
  freePath,
  kindOfFile,
  namesakeOf,
  splitPath,
  UNSAFE_IN_NAMES,
  withStem,
} from '../file-kinds.ts';
import { withFileRenamed } from '../language/renaming.ts';
import { holdText, ruleFilesIn, rulesOf, titleOfFile } from '../library.ts';
import { libraryIn } from '../selectors.ts';
import { changing, giveRules } from './buildings.ts';
import { goToSource, openFile } from './desk.ts';
import { FIRST_RULES } from './first-rules.ts';

/** Bytes. A project's files travel to its host in one message. */
const LARGEST_FILE = 50 * 2 ** 20;

const pathsIn = ({ store }: Studio): string[] => [...filesOf(store.getState()).keys()];

const naming =
  (path: string) =>
  (building: Building): boolean =>
    rulesOf(building) === path;

const countNaming = ({ store }: Studio, path: string): number =>
  siteOf(store.getState()).buildings.filter(naming(path)).length;

export const typeInFile = (studio: Studio, path: string, text: string, burst: string): void =>
  editFiles(studio, 'Typing', { files: [[path, holdText(text)]], burst });

export function newRuleFile(studio: Studio): void {
  const file = freePath(`${FOLDER}new.xml`, pathsIn(studio));
  editFiles(studio, 'New Rule File', { files: [[file, holdText(FIRST_RULES)]] });
  goToSource(studio, { file, line: 1, column: 1 }, true);
}

/** The buildings of a built-in set move to its copy, so that editing that shows at once. */
export function copyRuleFile(studio: Studio, path: string): void {
  const text = libraryIn(studio.store.getState()).textOf(path) ?? '';
  const builtIn = isBuiltin(path);
  const copy = freePath(builtIn ? `${FOLDER}${path.slice(BUILTIN.length)}.xml` : path, pathsIn(studio));
  const moved = builtIn ? countNaming(studio, path) : 0;
  editFiles(studio, 'Copy Rule File', {
    files: [[copy, holdText(text)]],
    project: builtIn ? changing(studio, naming(path), (draft) => void (draft.rules = copy)) : undefined,
  });
  openFile(studio, copy);
  if (moved > 0) notify(studio, { tone: 'done', text: `${counted(moved, 'building')} moved to the copy.` });
}

/** Buildings and rule files that name it follow. */
export async function renameFile(studio: Studio, path: string): Promise<void> {
  const complain = (stem: string): string | null => complaintAboutName(path, stem, pathsIn(studio));
  const name = splitPath(path)[1];
  const stem = await prompt(studio, (answer) => ({
    kind: 'rename',
    title: `Rename ${titleOfFile(path)}`,
    name,
    complain,
    answer,
  }));
  if (stem === null || complain(stem) || withStem(path, stem) === path) return;

  const state = studio.store.getState();
  const [library, renamed] = [libraryIn(state), withStem(path, stem)];
  const files: [string, HeldFile | null][] = [[renamed, filesOf(state).get(path) ?? null]];
  for (const other of ruleFilesIn(library)) {
    const text = withFileRenamed(library, other, path, renamed);
    if (text !== library.textOf(other)) files.push([other === path ? renamed : other, holdText(text)]);
  }
  editFiles(studio, 'Rename File', {
    files: [...files, [path, null]],
    project: changing(studio, naming(path), (draft) => void (draft.rules = renamed)),
  });
  openFile(studio, renamed);
}

export function removeFile(studio: Studio, path: string): void {
  const orphans = countNaming(studio, path);
  editFiles(studio, 'Remove File', {
    files: [[path, null]],
    project: changing(studio, naming(path), (draft) => giveRules(draft, undefined)),
  });
  const also = orphans > 0 ? `, which leaves ${counted(orphans, 'building')} without rules` : '';
  notify(studio, { tone: 'done', text: `Removed ${titleOfFile(path)}${also}.`, offer: 'edit.undo' });
}

export async function addFile(studio: Studio): Promise<void> {
  const file = await studio.platform.pickFile();
  if (!file) return;
  const refuse = (code: string, cause: string, remedy: string): void =>
    showFailure(studio, 'The file was not added', [
      error({ code, subject: file.name, message: `${file.name} ${cause}.`, remedy }),
    ]);
  const name = file.name.replaceAll(UNSAFE_IN_NAMES, '-');
  if (!kindOfFile(name))
    return refuse(
      'rules.unknownFile',
      'is not a file that rules can use',
      'Choose rules (XML), a terminal (DXF, glTF or GLB) or a texture (PNG or JPEG).',
    );
  const badName = whyNotInside(name);
  if (badName) return refuse('rules.badFileName', badName, 'Rename it.');
  if (file.size > LARGEST_FILE)
    return refuse(
      'rules.fileTooLarge',
      `takes more than ${LARGEST_FILE / 2 ** 20} MB`,
      'Use a simpler model or a smaller picture.',
    );

  const { documentKey } = studio.store.getState();
  const content = hold(new Uint8Array(await file.arrayBuffer()));
  let path = FOLDER + name;
  const namesake = namesakeOf(path, pathsIn(studio));
  if (namesake) {
    const choice = await ask(studio, 'Replace the file?', `The project already has ${namesake}.`, [
      { id: 'both', title: 'Keep Both', tone: 'primary' },
      { id: 'replace', title: 'Replace', tone: 'danger' },
    ]);
    if (choice === null) return;
    path = choice === 'replace' ? namesake : freePath(path, pathsIn(studio));
  }
  if (studio.store.getState().documentKey !== documentKey) return;
  editFiles(studio, 'Add File', { files: [[path, content]] });
  openFile(studio, path);
}
