import type { Problem } from '../shared/problems/problem.ts';

export const STATUS = { done: 0, fault: 1, badInput: 2, notCleared: 3 } as const;

/** All that a command has to say. */
export interface Answer {
  status: number;
  problems: Problem[];
  /** The JSON answer, besides `problems`. */
  fields?: object;
  /** Lines for standard output, in place of JSON. */
  summary?: string[];
  /** Lines for standard error, with JSON or without. */
  note?: string[];
}

export const refusal = (problems: Problem[]): Answer => ({ status: STATUS.badInput, problems });

/** Stages repeat each other's checks. Pass the problems that know their line first: those are kept. */
export function withoutDuplicates(problems: readonly Problem[]): Problem[] {
  const seen = new Set<string>();
  return problems.filter(({ code, subject, message, at, line }) => {
    const key = JSON.stringify([code, subject, message, at]);
    const repeated = line === undefined && seen.has(key);
    seen.add(key);
    return !repeated;
  });
}
