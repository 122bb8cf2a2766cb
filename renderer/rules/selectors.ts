import type { Building } from '../../shared/project/site.ts';
import type { RulesDesk } from '../store/rules.ts';
import { filesOf, siteOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import { reachOf, type Library } from './language/definitions.ts';
import { libraryOf, ruleFilesIn, rulesOf } from './library.ts';

export const libraryIn = (state: StudioState): Library => libraryOf(filesOf(state));

const hasFile = (library: Library, path: string): boolean =>
  library.paths.includes(path) || library.textOf(path) !== undefined;

export function selectedBuildings(state: StudioState): Building[] {
  const ids = new Set(state.selection.flatMap(({ kind, id }) => (kind === 'building' ? [id] : [])));
  return ids.size === 0 ? [] : siteOf(state).buildings.filter(({ id }) => ids.has(id));
}

/** The one whose derivation is shown: the last selected, or else the last that was, or else any. */
export function buildingInHand(state: StudioState): Building | undefined {
  const { buildings } = siteOf(state);
  const wanted = state.selection.findLast(({ kind }) => kind === 'building')?.id ?? state.rules.building;
  return (
    buildings.find(({ id }) => id === wanted) ??
    buildings.find(({ rules, underground }) => rules !== undefined && !underground) ??
    buildings.at(0)
  );
}

/** Only the 3D view can show a building alone. */
export const previewOf = ({ view, rules }: StudioState): RulesDesk['preview'] =>
  view === '3d' ? rules.preview : 'district';

/** The id of the building that the viewport shows by itself. */
export const buildingAlone = (state: StudioState): string | null =>
  state.workspace === 'Rules' && previewOf(state) === 'building' ? (buildingInHand(state)?.id ?? null) : null;

/** What assigning, rerolling and the sliders act on: the selected buildings, or else the one shown alone. */
export function buildingsInHand(state: StudioState): Building[] {
  const selected = selectedBuildings(state);
  return selected.length === 0 && buildingAlone(state) !== null ? [buildingInHand(state)!] : selected;
}

/** The file in the editor. */
export function fileInHand(state: StudioState): string | null {
  const [library, building] = [libraryIn(state), buildingInHand(state)];
  const wanted = [state.rules.file, building && rulesOf(building)];
  return wanted.find((path) => path && hasFile(library, path)) ?? ruleFilesIn(library).at(0) ?? null;
}

/** Tells whether a building's rules are the file `path` or include it. */
export function userOf(library: Library, path: string): (building: Building) => boolean {
  const known = new Map<string, boolean>();
  return ({ rules }) => {
    if (rules === undefined) return false;
    if (!known.has(rules)) known.set(rules, reachOf(library, rulesOf({ rules })!).includes(path));
    return known.get(rules)!;
  };
}

export function usersOfFileInHand(state: StudioState): Building[] {
  const path = fileInHand(state);
  return path === null ? [] : siteOf(state).buildings.filter(userOf(libraryIn(state), path));
}

/** The file in the editor, if it holds rules. */
export function rulesInHand(state: StudioState): string | null {
  const path = fileInHand(state);
  return path !== null && libraryIn(state).textOf(path) !== undefined ? path : null;
}
