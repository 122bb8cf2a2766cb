import { BUILTIN_RULES } from '../../../shared/city/grammar/builtin.ts';
import {
  BUILDING_VARIABLES,
  FUNCTIONS,
  OPERATOR_WORDS,
  SHAPE_VARIABLES,
} from '../../../shared/city/grammar/expressions/vocabulary.ts';
import {
  OPERATIONS,
  PLAIN_TERMINALS,
  SPECIAL_SHAPES,
  type ElementInfo,
} from '../../../shared/city/grammar/language.ts';
import { BUILTIN_TEXTURES } from '../../../shared/city/grammar/textures/builtin.ts';
import { kindOfFile } from '../file-kinds.ts';
import { definitionsFor, markupOf, type Definition, type Library } from './definitions.ts';
import { attributeInfo, elementIn, elementOf, isExpression, lookUp } from './elements.ts';
import { contextAt, wordAt, type Context, type Span, type Tag } from './markup.ts';
import { ELEMENT_BODIES, SNIPPETS } from './snippets.ts';

export interface Offer {
  label: string;
  kind: Definition['kind'] | 'element' | 'attribute' | 'word' | 'function' | 'file' | 'snippet';
  help?: string;
  /** In Monaco's snippet syntax. Without it, the label goes in as it is. */
  body?: string;
}

const fromTable = (kind: Offer['kind'], table: Readonly<Record<string, string>>): Offer[] =>
  Object.entries(table).map(([label, help]) => ({ label, kind, help }));

const named = (definitions: Definition[], ...kinds: Definition['kind'][]): Offer[] =>
  definitions
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ name, kind, help }) => ({ label: name, kind, help }));

const shapesAndTerminals = (definitions: Definition[]): Offer[] => [
  ...named(definitions, 'shape', 'terminal'),
  ...fromTable('terminal', PLAIN_TERMINALS),
];

function bodyOf(name: string, { attributes, holds }: ElementInfo): string {
  const required = Object.keys(attributes).filter((key) => attributes[key].required);
  const heading = name + required.map((key, i) => ` ${key}="$${i + 1}"`).join('');
  return (
    lookUp(ELEMENT_BODIES, name) ?? (holds === 'nothing' ? `${heading}$0/>` : `${heading}>\n\t$0\n</${name}>`)
  );
}

/** Bodies lack the first `<`. */
function elementsIn(parent: Tag | null, definitions: Definition[]): Offer[] {
  const keywords = (names: readonly string[]): Offer[] =>
    names.map((label) => ({ label, kind: 'element', help: elementIn(parent, label)?.help }));
  const written = (offers: Offer[]): Offer[] =>
    offers.flatMap((offer) => {
      const element = elementIn(parent, offer.label);
      return element ? [{ ...offer, body: bodyOf(offer.label, element) }] : [];
    });
  const snippets = (place: string): Offer[] =>
    SNIPPETS.filter(({ within }) => within === place).map((snippet) => ({ ...snippet, kind: 'snippet' }));

  if (!parent) return written(keywords(['Rules']));
  const { role, holds } = elementOf(parent) ?? { holds: 'nothing' as const };
  if (holds === 'nothing') return [];
  if (holds === 'rules') return snippets('rules');
  if (holds === 'parts')
    return [
      ...written([...keywords(Object.keys(OPERATIONS)), ...shapesAndTerminals(definitions)]),
      ...snippets('parts'),
    ];
  if (role !== 'root') return written(keywords(holds));
  return [...written([...keywords(holds), ...fromTable('shape', SPECIAL_SHAPES)]), ...snippets('root')];
}

function attributesFor({ tag, attribute: typed }: Context & { kind: 'attribute' }): Offer[] {
  const given = new Set(
    tag.attributes.filter((other) => other !== typed).map(({ name }) => name.toLowerCase()),
  );
  const hasValue = typed !== undefined && typed.valueStart >= 0;
  return Object.entries(elementOf(tag)?.attributes ?? {})
    .filter(([name]) => tag.form !== 'close' && !given.has(name.toLowerCase()))
    .map(([label, { help }]) => ({
      label,
      kind: 'attribute',
      help,
      body: hasValue ? undefined : `${label}="$1"$0`,
    }));
}

function filesFor(tag: Tag, attribute: string, library: Library, from: string): Offer[] {
  const wanted =
    tag.name === 'Include' ? 'rules' : attribute.toLowerCase() === 'texture' ? 'texture' : 'terminal';
  const own = library.paths.filter((path) => path !== from && kindOfFile(path) === wanted);
  const builtIn = {
    rules: BUILTIN_RULES.map(({ path }) => path),
    texture: BUILTIN_TEXTURES.map((name) => `builtin:${name}`),
    terminal: [],
  }[wanted];
  return [...own, ...builtIn].map((label) => ({ label, kind: 'file' }));
}

function wordsOfExpressions(tag: Tag, definitions: Definition[]): Offer[] {
  const inRule = tag.depth > 1 && tag.parent?.name !== 'Roof';
  const { floors } = SHAPE_VARIABLES;
  return [
    ...named(definitions, 'parameter', 'value'),
    ...fromTable('value', {
      ...BUILDING_VARIABLES,
      ...(inRule ? SHAPE_VARIABLES : tag.name === 'Setback' && { floors }),
    }),
    ...Object.entries(FUNCTIONS).map(([name, { usage, help }]): Offer => ({
      label: usage,
      kind: 'function',
      help,
      body: `${name}($0)`,
    })),
    ...OPERATOR_WORDS.map((label): Offer => ({ label, kind: 'word' })),
  ];
}

function offersFor(library: Library, path: string, context: Context): Offer[] {
  const definitions = definitionsFor(library, path);
  switch (context.kind) {
    case 'text':
      return elementsIn(context.parent, definitions).map((offer) => ({ ...offer, body: `<${offer.body}` }));
    case 'name': {
      const { form, parent, finished, attributes } = context.tag;
      if (form === 'close')
        return parent
          ? [{ label: parent.name, kind: 'element', body: parent.name + (finished ? '' : '>') }]
          : [];
      const offers = elementsIn(parent, definitions);
      if (!finished && attributes.length === 0) return offers;
      // The tag is there already, and only its name is changing.
      return offers.filter(({ kind }) => kind !== 'snippet').map((offer) => ({ ...offer, body: undefined }));
    }
    case 'attribute':
      return attributesFor(context);
    case 'value': {
      const { tag, attribute } = context;
      const info = attributeInfo(tag, attribute.name);
      if (info?.values) return info.values.map((label) => ({ label, kind: 'word' }));
      if (info?.kind === 'shape') return shapesAndTerminals(definitions);
      if (info?.kind === 'material') return named(definitions, 'material');
      if (info?.kind === 'file') return filesFor(tag, attribute.name, library, path);
      return isExpression(info) ? wordsOfExpressions(tag, definitions) : [];
    }
  }
}

/** What could stand at `offset` in the file, in place of the span. */
export function completionsAt(library: Library, path: string, offset: number): Span & { offers: Offer[] } {
  const text = library.textOf(path) ?? '';
  const context = contextAt(text, markupOf(path, text), offset);
  const inExpression =
    context?.kind === 'value' && isExpression(attributeInfo(context.tag, context.attribute.name));
  const span = inExpression ? wordAt(text, context, offset) : context;
  if (!context || !span) return { start: offset, end: offset, offers: [] };
  const seen = new Set<string>();
  const offers = offersFor(library, path, context).filter(({ label }) => !seen.has(label) && seen.add(label));
  return { start: span.start, end: span.end, offers };
}
