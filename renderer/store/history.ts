import { applyPatches, enablePatches, produceWithPatches, type Patch } from 'immer';

enablePatches();

/** Older steps are forgotten. */
export const UNDO_LIMIT = 500;

interface Step {
  label: string;
  forward: Patch[];
  backward: Patch[];
}

export interface History<T> {
  present: T;
  past: Step[];
  /** What redo would apply, next first. */
  future: Step[];
}

/** Changes the draft in place, or returns a value that replaces it. */
export type Recipe<T> = (draft: T) => T | void;

export const startHistory = <T>(present: T): History<T> => ({ present, past: [], future: [] });

/** Makes one undo step of the recipe. A recipe that changes nothing leaves the history as it is. */
export function record<T extends object>(history: History<T>, label: string, recipe: Recipe<T>): History<T> {
  const [present, forward, backward] = produceWithPatches<T, T>(history.present, recipe);
  if (forward.length === 0) return history;
  return { present, past: [...history.past, { label, forward, backward }].slice(-UNDO_LIMIT), future: [] };
}

export function stepBack<T extends object>(history: History<T>): History<T> {
  const step = history.past.at(-1);
  if (!step) return history;
  return {
    present: applyPatches(history.present, step.backward),
    past: history.past.slice(0, -1),
    future: [step, ...history.future],
  };
}

export function stepForward<T extends object>(history: History<T>): History<T> {
  const step = history.future.at(0);
  if (!step) return history;
  return {
    present: applyPatches(history.present, step.forward),
    past: [...history.past, step],
    future: history.future.slice(1),
  };
}
