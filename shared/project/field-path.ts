import type { Problem } from '../problems/problem.ts';

/** The keys and indices that lead from the top of `project.json` to a value. */
export type FieldPath = readonly (string | number)[];

/** A problem and the field that it is about, from which its line and column can be found. */
export interface Finding {
  path: FieldPath;
  problem: Problem;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A value as it would stand in the file, cut short if long. */
export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** Such as `site.buildings[3].height`. */
export const pathText = (path: FieldPath): string =>
  path
    .map((key, i) => {
      if (typeof key === 'number' || !/^[\w$]+$/.test(key)) return `[${quote(key)}]`;
      return i === 0 ? key : `.${key}`;
    })
    .join('');

export function valueAt(root: unknown, path: FieldPath): unknown {
  let value = root;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = Reflect.get(value, key);
  }
  return value;
}

/** The id of the innermost item on the path. */
export function ownerOf(root: unknown, path: FieldPath): string | undefined {
  for (let length = path.length; length > 0; length--) {
    const id = valueAt(root, [...path.slice(0, length), 'id']);
    if (typeof id === 'string' && id !== '') return id;
  }
  return undefined;
}
