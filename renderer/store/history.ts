import { applyPatches, enablePatches, produceWithPatches, type Patch } from 'immer';
import { sameFiles, type HeldFiles } from './files.ts';

enablePatches();

/** Older steps are forgotten. */
export const UNDO_LIMIT = 500;

interface Step {
  label: string;
  forward: Patch[];
  backward: Patch[];
  files: [before: HeldFiles, after: HeldFiles];
  burst?: string;
}

export interface History<T> {
  present: T;
  files: HeldFiles;
  past: Step[];
  /** What redo would apply, next first. */
  future: Step[];
}

/** Changes the draft in place, or returns a value that replaces it. */
export type Recipe<T> = (draft: T) => T | void;

export const startHistory = <T>(present: T, files: HeldFiles = new Map()): History<T> => ({
  present,
  files,
  past: [],
  future: [],
});

interface Extras {
  /** All the files, as they are after the step. */
  files?: HeldFiles;
  /** Steps that follow each other with the same key become one. */
  burst?: string;
}

/** Makes one undo step of the recipe. A recipe that changes nothing leaves the history as it is. */
export function record<T extends object>(
  history: History<T>,
  label: string,
  recipe: Recipe<T>,
  { files = history.files, burst }: Extras = {},
): History<T> {
  const [present, forward, backward] = produceWithPatches<T, T>(history.present, recipe);
  if (forward.length === 0 && sameFiles(files, history.files)) return history;
  const last = history.past.at(-1);
  const earlier = burst !== undefined && last?.burst === burst && history.future.length === 0 ? last : null;
  const step: Step = {
    label,
    forward: [...(earlier?.forward ?? []), ...forward],
    backward: [...backward, ...(earlier?.backward ?? [])],
    files: [earlier?.files[0] ?? history.files, files],
    burst,
  };
  const past = [...(earlier ? history.past.slice(0, -1) : history.past), step].slice(-UNDO_LIMIT);
  return { present, files, past, future: [] };
}

export function stepBack<T extends object>(history: History<T>): History<T> {
  const step = history.past.at(-1);
  if (!step) return history;
  return {
    present: applyPatches(history.present, step.backward),
    files: step.files[0],
    past: history.past.slice(0, -1),
    future: [step, ...history.future],
  };
}

export function stepForward<T extends object>(history: History<T>): History<T> {
  const step = history.future.at(0);
  if (!step) return history;
  return {
    present: applyPatches(history.present, step.forward),
    files: step.files[1],
    past: [...history.past, step],
    future: history.future.slice(1),
  };
}
