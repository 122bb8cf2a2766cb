import { z } from 'zod';
import type { FieldPath } from '../field-path.ts';

export type Schema = z.core.$ZodType;

/** The schema under any `optional` and `default`. */
export function unwrap(schema: Schema): Schema {
  const wrapped =
    schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return wrapped ? unwrap(schema.def.innerType) : schema;
}

/** The fields of an object, or of all the objects in a union. Those that a form forbids are left out. */
export function fieldsOf(schema: Schema): Map<string, Schema> {
  const inner = unwrap(schema);
  if (inner instanceof z.ZodObject) {
    return new Map(
      Object.entries<Schema>(inner.shape).filter(([, field]) => !(unwrap(field) instanceof z.ZodNever)),
    );
  }
  if (!(inner instanceof z.ZodUnion)) return new Map();
  return new Map(inner.options.toReversed().flatMap((option) => [...fieldsOf(option)]));
}

/** The schemas from `root` down along the path, unwrapped, as far as they go. */
export function schemasAlong(root: Schema, path: FieldPath): Schema[] {
  const schemas = [unwrap(root)];
  for (const key of path) {
    const child = childOf(schemas[schemas.length - 1], key);
    if (!child) break;
    schemas.push(unwrap(child));
  }
  return schemas;
}

function childOf(schema: Schema, key: string | number): Schema | undefined {
  if (schema instanceof z.ZodArray) return schema.element;
  if (schema instanceof z.ZodTuple) return schema.def.items[Number(key)];
  if (schema instanceof z.ZodRecord) return schema.valueType;
  return fieldsOf(schema).get(String(key));
}
