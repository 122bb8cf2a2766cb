import { z } from 'zod';
import { isRecord, type FieldPath, type Finding } from '../field-path.ts';
import { projectSchema, type Project } from '../project.ts';
import { fieldsOf, unwrap, type Schema } from '../reading/schema-walk.ts';
import { likelyMeant } from '../reading/spelling.ts';
import { faultAt } from './fault.ts';

/** Adds the unknown fields in a value that look like a known one, each with the field meant. */
type Search = (value: unknown, path: FieldPath, slips: [path: FieldPath, meant: string][]) => void;

/** A save writes defaults out, so a field that holds its default counts as not given. */
const isUnset = (field: Schema | undefined, value: unknown): boolean =>
  value === undefined ||
  (field !== undefined && JSON.stringify(z.safeParse(field, undefined).data) === JSON.stringify(value));

/** Null where a schema holds no objects, so that coordinates are never visited. */
function searchFor(schema: Schema): Search | null {
  const inner = unwrap(schema);
  if (inner instanceof z.ZodArray) {
    const search = searchFor(inner.element);
    if (!search) return null;
    return (list, path, slips) => {
      if (Array.isArray(list)) list.forEach((item, i) => search(item, [...path, i], slips));
    };
  }
  const fields = fieldsOf(inner);
  if (fields.size === 0) return null;
  const searches = new Map([...fields].map(([key, field]) => [key, searchFor(field)]));
  return (item, path, slips) => {
    if (!isRecord(item)) return;
    for (const key of Object.keys(item)) {
      searches.get(key)?.(item[key], [...path, key], slips);
      const meant = fields.has(key) ? undefined : likelyMeant(key, fields.keys());
      if (meant && isUnset(fields.get(meant), item[meant])) slips.push([[...path, key], meant]);
    }
  };
}

/** Unknown fields are welcome, but `"hieght": 30` must not quietly leave a building 10 m high. */
export function checkUnknownFields(project: Project): Finding[] {
  const slips: [FieldPath, string][] = [];
  searchFor(projectSchema)?.(project, [], slips);
  return slips.map(([path, meant]) =>
    faultAt(project, path, {
      severity: 'warning',
      code: 'project.misspeltField',
      cause: 'is not a field that Muster knows, so it has no effect',
      remedy: `If you meant "${meant}", rename it.`,
    }),
  );
}
