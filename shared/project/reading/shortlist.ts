import type { Finding } from '../field-path.ts';

const MOST_OF_A_KIND = 20;

/** Keeps the first few of each kind and counts the rest, so that one slip in every building is no flood. */
export function shortlist(findings: readonly Finding[]): Finding[] {
  const kinds = new Map<string, Finding[]>();
  for (const finding of findings) {
    const kind = `${finding.problem.severity} ${finding.problem.code}`;
    if (!kinds.get(kind)?.push(finding)) kinds.set(kind, [finding]);
  }
  return [...kinds.values()].flatMap((alike) => {
    const more = alike.length - MOST_OF_A_KIND;
    if (more <= 0) return alike;
    const { path, problem } = alike[MOST_OF_A_KIND - 1];
    const message = `${problem.message} This kind of problem occurs ${more} more ${more === 1 ? 'time' : 'times'}.`;
    return [...alike.slice(0, MOST_OF_A_KIND - 1), { path, problem: { ...problem, message } }];
  });
}
