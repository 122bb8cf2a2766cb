// What the word under the pointer is, for hover help and Go to Definition.
import {
  BUILDING_VARIABLES,
  FUNCTIONS,
  SHAPE_VARIABLES,
  type FunctionInfo,
} from '../../../shared/city/grammar/expressions/vocabulary.ts';
import { PLAIN_TERMINALS, SPECIAL_SHAPES } from '../../../shared/city/grammar/language.ts';
import { definitionsFor, markupOf, resolve, type Definition, type Library } from './definitions.ts';
import { attributeInfo, elementOf, isExpression, lookUp } from './elements.ts';
import { contextAt, wordAt, type Context, type Span, type Tag } from './markup.ts';

interface Meaning extends Span {
  /** Shown as code. */
  heading: string;
  /** The language's help, in Markdown. */
  help?: string;
  /** The author's help, as plain text. */
  remark?: string;
  definedAt?: { file: string; offset: number };
}

type Sense = Omit<Meaning, keyof Span> | null;

/** Finds a definition of the first of `kinds` that has one. */
type Finder = (name: string, ...kinds: Definition['kind'][]) => Sense;

function senseOfElement(tag: Tag, find: Finder): Sense {
  const element = elementOf(tag);
  const heading = `<${tag.name}>`;
  if (element?.role === 'shape') return { heading, help: lookUp(SPECIAL_SHAPES, tag.name) ?? element.help };
  if (element?.role !== 'part') return element && { heading, help: element.help };
  const plain = lookUp(PLAIN_TERMINALS, tag.name);
  return find(tag.name, 'shape', 'terminal') ?? (plain ? { heading, help: plain } : null);
}

function senseOfWord(word: string, isCalled: boolean, find: Finder): Sense {
  const called = isCalled && lookUp<FunctionInfo>(FUNCTIONS, word);
  if (called) return { heading: called.usage, help: called.help };
  const help = lookUp<string>({ ...BUILDING_VARIABLES, ...SHAPE_VARIABLES }, word);
  return find(word, 'parameter', 'value') ?? (help ? { heading: word, help } : null);
}

function senseAt(library: Library, path: string, context: Context, find: Finder): Sense {
  if (context.kind === 'text') return null;
  const { tag } = context;
  if (context.kind === 'name') {
    const element = tag.form !== 'close' ? tag : tag.parent?.name === tag.name && tag.parent;
    return element ? senseOfElement(element, find) : null;
  }
  const { attribute } = context;
  const info = attribute && attributeInfo(tag, attribute.name);
  if (!attribute || !info) return null;
  if (context.kind === 'attribute') {
    const values = info.values ? ` One of ${info.values.map((value) => `\`${value}\``).join(', ')}.` : '';
    return { heading: attribute.name, help: info.help + values };
  }
  if (info.kind === 'shape') return find(attribute.value, 'shape', 'terminal');
  if (info.kind === 'material') return find(attribute.value, 'material');
  const file = info.kind === 'file' && resolve(library, attribute.value, path);
  return file ? { heading: file, definedAt: { file, offset: 0 } } : null;
}

export function meaningAt(library: Library, path: string, offset: number): Meaning | null {
  const text = library.textOf(path) ?? '';
  const context = contextAt(text, markupOf(path, text), offset);
  if (!context) return null;
  const definitions = definitionsFor(library, path);
  const find: Finder = (name, ...kinds) => {
    const [found] = kinds.flatMap((kind) =>
      definitions.filter((one) => one.kind === kind && one.name === name),
    );
    if (!found) return null;
    const remark = [found.help, `A ${found.kind}${found.file === path ? '' : ` of ${found.file}`}.`];
    return { heading: found.heading, remark: remark.filter(Boolean).join(' '), definedAt: found };
  };

  const inExpression =
    context.kind === 'value' && isExpression(attributeInfo(context.tag, context.attribute.name));
  const span = inExpression ? wordAt(text, context, offset) : context;
  if (!span) return null;
  const { start, end } = span;
  const sense = inExpression
    ? senseOfWord(text.slice(start, end), /^\s*\(/.test(text.slice(end, context.end)), find)
    : senseAt(library, path, context, find);
  return sense && { ...sense, start, end };
}
