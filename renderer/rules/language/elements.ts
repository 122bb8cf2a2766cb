// What an element is, which depends on where it stands.
import {
  DECLARATIONS,
  DETAILS,
  NAMED,
  OPERATIONS,
  PART_ATTRIBUTES,
  type AttributeInfo,
  type ElementInfo,
} from '../../../shared/city/grammar/language.ts';
import type { Tag } from './markup.ts';

interface Element extends ElementInfo {
  /** `keyword` for the language's own elements. */
  role: 'root' | 'keyword' | keyof typeof NAMED;
}

/** Names come from the user's text, so `constructor` must find nothing. */
export const lookUp = <T>(table: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

const ROOT: Element = {
  role: 'root',
  help: 'Holds declarations, and shapes with their rules.',
  attributes: {},
  holds: Object.keys(DECLARATIONS),
};

const keyword = (info: ElementInfo): Element => ({ role: 'keyword', ...info });

/** What an element called `name` would be inside `parent`. Null where there can be none. */
export function elementIn(parent: Tag | null, name: string): Element | null {
  if (!parent) return ROOT;
  const outer = elementOf(parent);
  if (!outer || outer.holds === 'nothing') return null;
  if (outer.role === 'root') {
    const declaration = lookUp<ElementInfo>(DECLARATIONS, name);
    return declaration ? keyword(declaration) : { role: 'shape', ...NAMED.shape };
  }
  if (outer.holds === 'rules') return { role: 'rule', ...NAMED.rule };
  if (outer.holds !== 'parts') {
    const detail = outer.holds.includes(name) && lookUp<ElementInfo>(DETAILS, name);
    return detail ? keyword(detail) : null;
  }
  const operation = lookUp<ElementInfo>(OPERATIONS, name);
  const part: Element = operation ? keyword(operation) : { role: 'part', ...NAMED.part };
  return { ...part, attributes: { ...part.attributes, ...PART_ATTRIBUTES } };
}

/** The compiler refuses deeper nesting, and the stack would. */
const DEEPEST = 100;

export function elementOf({ parent, name, depth, form, finished, attributes }: Tag): Element | null {
  const element = depth > DEEPEST ? null : elementIn(parent, name);
  // A shape may have a declaration's name.
  const holdsRules = depth === 1 && form === 'open' && finished && attributes.length === 0;
  return holdsRules && element?.holds === 'nothing' ? { role: 'shape', ...NAMED.shape } : element;
}

/** The case of an attribute's name does not count. */
export const attributeInfo = (tag: Tag, name: string): AttributeInfo | undefined =>
  Object.entries(elementOf(tag)?.attributes ?? {}).find(
    ([known]) => known.toLowerCase() === name.toLowerCase(),
  )?.[1];

/** Attributes that the table does not know, such as `x1`, hold no expressions that it could help with. */
export const isExpression = (info: AttributeInfo | undefined): boolean =>
  info !== undefined && ['number', 'condition', 'colour', 'expression'].includes(info.kind);
