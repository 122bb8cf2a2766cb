// Turns zod's issues into a field's path, a cause and a remedy.
import { z } from 'zod';
import { error } from '../../problems/problem.ts';
import { isRecord, ownerOf, pathText, quote, valueAt, type FieldPath, type Finding } from '../field-path.ts';
import { projectSchema } from '../project.ts';
import { fieldsOf, schemasAlong, unwrap, type Schema } from './schema-walk.ts';
import { likelyMeant } from './spelling.ts';

type Issue = z.core.$ZodIssue;

const either = (choices: string[]): string =>
  choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join('');

/** What a schema accepts, in words. */
function formOf(schema: Schema | undefined): string {
  if (schema instanceof z.ZodNumber) return schema.isInt ? 'a whole number' : 'a number';
  if (schema instanceof z.ZodString) return 'text in double quotes';
  if (schema instanceof z.ZodBoolean) return 'true or false';
  if (schema instanceof z.ZodEnum) return either(schema.options.map(quote));
  if (schema instanceof z.ZodTuple) {
    return schema.def.items[0] instanceof z.ZodTuple ? 'two points, [[x, y], [x, y]]' : 'a point, [x, y]';
  }
  if (schema instanceof z.ZodUnion) return either(schema.options.map(formOf));
  if (schema instanceof z.ZodArray) {
    const element = unwrap(schema.element);
    if (element instanceof z.ZodTuple) return 'a list of points, [[x, y], …]';
    if (element instanceof z.ZodArray) return 'a list of rings, [[[x, y], …], …]';
    return element instanceof z.ZodObject ? `a list, [${formOf(element)}, …]` : 'a list, […]';
  }
  const required = [...(schema ? fieldsOf(schema) : [])].filter(([, field]) => unwrap(field) === field);
  return required.length > 0 ? `{${required.map(([key]) => `"${key}": …`).join(', ')}}` : 'an object, {…}';
}

const isForbidden = (issue: Issue): boolean => issue.code === 'invalid_type' && issue.expected === 'never';

/** Of a union's forms, follows the one that the value comes nearest to. */
function narrow(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const [nearest] = issue.errors
    .filter((issues) => !issues.some(({ code, path }) => code === 'invalid_type' && path.length === 0))
    .toSorted((a, b) => a.filter(isForbidden).length - b.filter(isForbidden).length || a.length - b.length);
  if (!nearest) return [issue];
  return nearest.flatMap((inner) => narrow({ ...inner, path: [...issue.path, ...inner.path] }));
}

interface Explanation {
  cause: string;
  remedy: string;
}

function explainMissing(document: unknown, path: FieldPath, schemas: Schema[]): Explanation {
  const key = String(path.at(-1));
  const parent = valueAt(document, path.slice(0, -1));
  const parentSchema = schemas[path.length - 1];
  const known = fieldsOf(parentSchema);
  const slip = Object.keys(isRecord(parent) ? parent : {}).find(
    (other) => !known.has(other) && likelyMeant(other, [key]),
  );
  let remedy = `Add "${key}": ${formOf(schemas[path.length])}.`;
  if (parentSchema instanceof z.ZodTuple) remedy = `Write ${formOf(parentSchema)}.`;
  if (parentSchema instanceof z.ZodUnion) remedy = `Write ${path.at(-2)} as ${formOf(parentSchema)}.`;
  return { cause: 'is missing', remedy: slip ? `Rename ${quote(slip)} to "${key}".` : remedy };
}

function explainSize(
  issue: z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig,
  schema: Schema | undefined,
  value: unknown,
): Explanation {
  if (typeof value === 'string') return { cause: 'is empty', remedy: 'Write at least one character.' };
  const [exclusive, inclusive, limit] =
    issue.code === 'too_small' ? ['above', 'at least', issue.minimum] : ['below', 'at most', issue.maximum];
  if (Array.isArray(value)) {
    if (limit === 1) return { cause: 'is empty', remedy: `Write ${formOf(schema)}.` };
    return { cause: `needs ${inclusive} ${limit} points, but has ${value.length}`, remedy: 'Add points.' };
  }
  const range = `${issue.inclusive ? inclusive : exclusive} ${limit}`;
  return {
    cause: `must be ${range}, but is ${quote(value)}`,
    remedy: `Write a number that is ${range}. Lengths are in metres and times in seconds.`,
  };
}

function explainForm(schema: Schema | undefined, value: unknown): Explanation {
  const form = formOf(schema);
  const cause = `must be ${form}, but is ${quote(value)}`;
  const takesNumber = schema instanceof z.ZodNumber || schema instanceof z.ZodUnion;
  if (takesNumber && typeof value === 'string' && /^\s*-?\d/.test(value)) {
    return { cause, remedy: 'Write the number without quotes or a unit, and with a decimal point.' };
  }
  const meant =
    schema instanceof z.ZodEnum &&
    typeof value === 'string' &&
    likelyMeant(value, schema.options.map(String));
  return { cause, remedy: `Write ${meant ? quote(meant) : form}.` };
}

function explain(issue: Issue, document: unknown, path: FieldPath): Explanation {
  const value = valueAt(document, path);
  const schemas = schemasAlong(projectSchema, path);
  const schema: Schema | undefined = schemas[path.length];
  if (value === undefined) return explainMissing(document, path, schemas);
  if (isForbidden(issue)) {
    const remedy = `Write ${path.at(-2)} as ${formOf(schemas[path.length - 1])}.`;
    return { cause: 'belongs to another kind of distribution than the fields beside it', remedy };
  }
  const aboutSize = issue.code === 'too_small' || issue.code === 'too_big';
  return aboutSize && !(schema instanceof z.ZodTuple)
    ? explainSize(issue, schema, value)
    : explainForm(schema, value);
}

export function explainIssues(issues: readonly Issue[], document: unknown): Finding[] {
  const findings = new Map<string, Finding>();
  for (const issue of issues.flatMap(narrow)) {
    const path = issue.path.map((key) => (typeof key === 'number' ? key : String(key)));
    const subject = pathText(path);
    if (findings.has(subject)) continue;
    const { cause, remedy } = explain(issue, document, path);
    const owner = ownerOf(document, path);
    const code = valueAt(document, path) === undefined ? 'project.missingField' : 'project.badField';
    const message = `${subject}${owner === undefined ? '' : ` (in ${quote(owner)})`} ${cause}.`;
    findings.set(subject, { path, problem: error({ code, subject, message, remedy }) });
  }
  return [...findings.values()];
}
