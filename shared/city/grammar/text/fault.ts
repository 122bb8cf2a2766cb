import { quoted } from '../../../formats/text/wording.ts';
import { error, type Problem } from '../../../problems/problem.ts';
import { likelyMeant } from '../../../project/reading/spelling.ts';
import type { Source } from '../assets.ts';

/** Thrown from deep inside the compiler or a derivation, and caught where it becomes a problem. */
export class RuleFault extends Error {
  readonly problem: Problem;

  constructor(code: string, source: Source, message: string, remedy: string) {
    super(message);
    this.problem = error({ code, subject: source.file, message, remedy, ...source });
  }
}

export const ruleWarning = (code: string, source: Source, message: string, remedy: string): Problem => ({
  ...new RuleFault(code, source, message, remedy).problem,
  severity: 'warning',
});

/** Suggests the known word that was probably meant, if there is one. */
export function remedyFor(word: string, known: Iterable<string>, otherwise: string): string {
  const meant = likelyMeant(word, known);
  return meant === undefined ? otherwise : `Did you mean ${quoted(meant)}?`;
}

/** Runs `work`. A fault in it goes to `problems`, so that one mistake does not hide the next. */
export function attempt<T>(problems: Problem[], work: () => T): T | undefined {
  try {
    return work();
  } catch (fault) {
    if (!(fault instanceof RuleFault)) throw fault;
    problems.push(fault.problem);
    return undefined;
  }
}
