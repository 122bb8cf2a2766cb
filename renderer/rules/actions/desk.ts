// Moving about the Rules workspace. Nothing here changes the project.
import type { Source } from '../../../shared/city/model/model.ts';
import type { Problem } from '../../../shared/problems/problem.ts';
import { select, selectAll } from '../../actions/selection.ts';
import type { PartPick, RulesDesk } from '../../store/rules.ts';
import { filesOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { ruleFilesIn, rulesOf } from '../library.ts';
import { buildingInHand, fileInHand, libraryIn, previewOf, userOf, usersOfFileInHand } from '../selectors.ts';

export const setDesk = ({ store }: Studio, changes: Partial<RulesDesk>): void =>
  store.setState(({ rules }) => ({ rules: { ...rules, ...changes } }));

/** Shows a file, and a building that uses it if the one in hand does not and none is selected. */
export function openFile(studio: Studio, file: string): void {
  const state = studio.store.getState();
  const [uses, inHand] = [userOf(libraryIn(state), file), buildingInHand(state)];
  const stays = state.selection.length > 0 || (inHand && uses(inHand));
  const building = (stays ? inHand : (siteOf(state).buildings.find(uses) ?? inHand))?.id ?? null;
  setDesk(studio, { file, building, jump: null });
  studio.store.setState({ workspace: 'Rules' });
}

export function goToSource(studio: Studio, source: Source, focus: boolean): void {
  openFile(studio, source.file);
  setDesk(studio, { jump: { ...source, focus } });
}

/** Where in a rule file a problem lies, if it does. */
export function sourceOf(state: StudioState, { file, line, column = 1 }: Problem): Source | null {
  if (file === undefined || line === undefined) return null;
  return libraryIn(state).textOf(file) === undefined ? null : { file, line, column };
}

/** The editor follows the selection to its rules, unless it shows a file that they include. */
export function followSelection(studio: Studio): void {
  const state = studio.store.getState();
  const [building, shown] = [buildingInHand(state), fileInHand(state)];
  if (!building || !state.selection.some(({ kind }) => kind === 'building')) return;
  if (building.id === state.rules.building) return;
  const stays = shown !== null && userOf(libraryIn(state), shown)(building);
  setDesk(studio, { building: building.id, file: stays ? shown : (rulesOf(building) ?? shown) });
}

/** An undo in a file that is not on show would otherwise go unseen. */
export function followEdit(studio: Studio, before: StudioState): void {
  const state = studio.store.getState();
  const [was, now] = [filesOf(before), filesOf(state)];
  const edited = ruleFilesIn(libraryIn(state)).filter(
    (path) => was.has(path) && was.get(path) !== now.get(path),
  );
  if (state.workspace === 'Rules' && edited.length === 1 && edited[0] !== fileInHand(state))
    openFile(studio, edited[0]);
}

/** Goes on among the buildings that use the file in the editor, or among all if none does. */
export function stepBuilding(studio: Studio, step: 1 | -1): void {
  const state = studio.store.getState();
  const users = usersOfFileInHand(state);
  const buildings = users.length > 0 ? users : siteOf(state).buildings;
  const place = buildings.indexOf(buildingInHand(state)!);
  const { id } = buildings.at(place < 0 ? 0 : (place + step) % buildings.length)!;
  setDesk(studio, { building: id, file: fileInHand(state) });
  const subject = { kind: 'building', id } as const;
  const alone = previewOf(state) === 'building';
  select(studio, alone ? null : subject);
  if (!alone) studio.store.setState({ frame: { target: 'subject', subject } });
}

export const selectUsers = (studio: Studio): void =>
  selectAll(
    studio,
    usersOfFileInHand(studio.store.getState()).map(({ id }) => ({ kind: 'building', id })),
  );

export function showPreview(studio: Studio, preview: RulesDesk['preview']): void {
  setDesk(studio, { preview });
  studio.store.setState({
    workspace: 'Rules',
    view: '3d',
    ...(preview === 'district' && { frame: { target: 'site' } }),
  });
}

/** The analysis finds the part, and then chooses its node. */
export const pickPart = (studio: Studio, pick: PartPick): void => setDesk(studio, { pick });

/** Marks a node of the derivation, and goes to the text that made it or, failing that, its ancestor. */
export function chooseNode(studio: Studio, node: number, focus = false): void {
  const tree = studio.store.getState().rules.derivation?.tree ?? [];
  let written = tree.at(node);
  while (written && !written.source) written = tree[written.parent];
  setDesk(studio, {
    node,
    ...(written?.source && { file: written.source.file, jump: { ...written.source, focus } }),
  });
}
