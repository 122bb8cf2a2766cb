import { setOptional } from '../actions/edit.ts';

/** What the fields of one kind of item are given. */
export interface ItemProps<T> {
  item: T;
  /** Makes one undo step of the recipe. */
  change: (label: string, recipe: (item: T) => void) => void;
  /** A handler that sets one field. `what` names it in the undo step. */
  set: <K extends keyof T>(key: K, what: string) => (value: T[K]) => void;
}

export const itemProps = <T>(item: T, change: ItemProps<T>['change']): ItemProps<T> => ({
  item,
  change,
  set: (key, what) => (value) => change(`Change ${what}`, (draft) => setOptional(draft, key, value)),
});

/** The handlers of a number field that may be left empty. */
export const clearable = (
  set: (value: number | undefined) => void,
): { onCommit: (value: number) => void; onClear: () => void } => ({
  onCommit: set,
  onClear: () => set(undefined),
});
