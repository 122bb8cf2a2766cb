import { readFileSync } from 'node:fs';
import type { Outcome } from '../../problems/problem.ts';
import { valueAt } from '../field-path.ts';

export const fixtureText = (name: string) =>
  readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8');

/** The yard, with values put at dotted paths such as `site.buildings.0.height`. `undefined` removes one. */
export function yardWith(changes: Record<string, unknown> = {}): unknown {
  const document: unknown = JSON.parse(fixtureText('yard'));
  for (const [dotted, value] of Object.entries(changes)) {
    const path = dotted.split('.');
    Object.assign(valueAt(document, path.slice(0, -1)) as object, { [path[path.length - 1]]: value });
  }
  return JSON.parse(JSON.stringify(document));
}

export function valueOf<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new Error(outcome.problems.map(({ message }) => message).join('\n'));
  return outcome.value;
}
