import type { Project } from '../../shared/project/project.ts';
import { record, stepBack, stepForward, type History, type Recipe } from '../store/history.ts';
import { sceneOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { itemsOf, sceneIn, type Scene } from '../store/subjects.ts';
import type { Subject } from '../viewport/types.ts';

/** The subject under its new id, if that is all that became of it. */
function renamed({ kind, id }: Subject, before: Scene, after: Scene): Subject[] {
  const [was, now] = [itemsOf(before, kind), itemsOf(after, kind)];
  const index = was.findIndex((item) => item.id === id);
  const inPlace =
    index >= 0 && was.length === now.length && now.every((item, i) => i === index || item.id === was[i].id);
  return inPlace ? [{ kind, id: now[index].id }] : [];
}

/** The selection follows an item whose id changed, and lets go of those that are gone. */
function selectionAfter(selection: readonly Subject[], before: Scene, after: Scene): readonly Subject[] {
  const kinds = new Set(selection.map(({ kind }) => kind));
  const ids = new Map([...kinds].map((kind) => [kind, new Set(itemsOf(after, kind).map(({ id }) => id))]));
  const remains = ({ kind, id }: Subject): boolean => ids.get(kind)?.has(id) ?? false;
  if (selection.every(remains)) return selection;
  return selection.length === 1 ? renamed(selection[0], before, after) : selection.filter(remains);
}

export function withHistory(state: StudioState, history: History<Project>): Partial<StudioState> {
  if (history === state.history) return state;
  const { scenarios } = history.present;
  const before = sceneOf(state);
  const sameScenario = scenarios.findIndex(({ id }) => id === before.scenario?.id);
  const scenarioIndex =
    sameScenario >= 0 ? sameScenario : Math.max(0, Math.min(state.scenarioIndex, scenarios.length - 1));
  const selection = selectionAfter(state.selection, before, sceneIn(history.present, scenarioIndex));
  // A notice such as “Deleted …”, with its offer to undo, is about the step before.
  return { history, scenarioIndex, selection, notice: null };
}

/** The one way to change a project. Each call is one undo, unless it continues a `burst`, as a slider does. */
export const edit = ({ store }: Studio, label: string, recipe: Recipe<Project>, burst?: string): void =>
  store.setState((state) => withHistory(state, record(state.history, label, recipe, { burst })));

export const undo = ({ store }: Studio): void =>
  store.setState((state) => withHistory(state, stepBack(state.history)));

export const redo = ({ store }: Studio): void =>
  store.setState((state) => withHistory(state, stepForward(state.history)));

/** Sets a field that may be left out of the project, and leaves it out for `undefined`. */
export function setOptional<T, K extends keyof T>(item: T, key: K, value: T[K]): void {
  if (value === undefined) delete item[key];
  else item[key] = value;
}
