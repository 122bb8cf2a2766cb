import { error, fail, type Problem } from '../problems/problem.ts';

/** A fault of the plan as a whole. `importPlan` makes the file its subject. */
export const refuse = (code: string, message: string, remedy: string): { ok: false; problems: Problem[] } =>
  fail([error({ code, subject: '', message, remedy })]);
