/** What the fields of one kind of item are given. */
export interface ItemProps<T> {
  item: T;
  /** Makes one undo step of the recipe. */
  change: (label: string, recipe: (item: T) => void) => void;
  /** A handler that sets one field. `what` names it in the undo step. */
  set: <K extends keyof T>(key: K, what: string) => (value: T[K]) => void;
}
