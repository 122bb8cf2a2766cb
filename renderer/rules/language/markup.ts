// Reads XML that is half written, which the grammar's strict parser refuses. Places are offsets.

export interface Span {
  start: number;
  end: number;
}

interface Attribute {
  name: string;
  start: number;
  value: string;
  /** Just inside the opening quote; -1 while there is none. */
  valueStart: number;
}

export interface Tag {
  name: string;
  /** Of the `<`. */
  start: number;
  /** Just past the `>`, or where an unfinished tag gives out. */
  end: number;
  finished: boolean;
  form: 'open' | 'close' | 'empty';
  attributes: Attribute[];
  /** The element that it stands in. For a closing tag, the innermost one still open. */
  parent: Tag | null;
  depth: number;
}

export interface Markup {
  tags: Tag[];
  comments: Span[];
}

/** What the cursor is in. `start` and `end` span the word or value that a completion would replace. */
export type Context = Span &
  (
    | { kind: 'text'; parent: Tag | null }
    | { kind: 'name'; tag: Tag }
    | { kind: 'attribute'; tag: Tag; attribute?: Attribute }
    | { kind: 'value'; tag: Tag; attribute: Attribute }
  );

/** A value may hold `<` and `>`, as conditions do, and take several lines. One that is not closed ends with its line. */
const VALUE = String.raw`"[^"]*"(?=[\s/>])|"[^"\n]*"?|'[^'\n]*'?`;
const PIECE = new RegExp(
  String.raw`<!--[^]*?(?:-->|$)|<[?!][^>]*>?|<(/?)([^\s<>/"'=]*)((?:=\s*(?:${VALUE})|[^<>])*)(>?)`,
  'g',
);
const ATTRIBUTE = new RegExp(String.raw`([^\s=/"']+)(?:\s*=\s*(${VALUE})?)?`, 'g');

function attributesIn(text: string, offset: number): Attribute[] {
  return [...text.matchAll(ATTRIBUTE)].map(({ 0: whole, 1: name, 2: quoted, index }) => ({
    name,
    start: offset + index,
    value: quoted ? quoted.slice(1, quoted.length > 1 && quoted.endsWith(quoted[0]) ? -1 : undefined) : '',
    valueStart: quoted ? offset + index + whole.length - quoted.length + 1 : -1,
  }));
}

/** The element that is open just after `tag`. */
function openAfter(tag: Tag): Tag | null {
  if (tag.form === 'open' && tag.finished) return tag;
  if (tag.form !== 'close') return tag.parent;
  let closed = tag.parent;
  while (closed && closed.name !== tag.name) closed = closed.parent;
  return closed ? closed.parent : tag.parent;
}

export function readMarkup(text: string): Markup {
  const markup: Markup = { tags: [], comments: [] };
  let parent: Tag | null = null;
  for (const { 0: whole, 1: slash, 2: name, 3: rest, 4: bracket, index: start } of text.matchAll(PIECE)) {
    const end = start + whole.length;
    if (name === undefined) {
      markup.comments.push({ start, end });
      continue;
    }
    const tag: Tag = {
      name,
      start,
      end,
      finished: bracket === '>',
      form: slash ? 'close' : rest.endsWith('/') ? 'empty' : 'open',
      attributes: attributesIn(rest, start + 1 + slash.length + name.length),
      parent,
      depth: parent ? parent.depth + 1 : 0,
    };
    markup.tags.push(tag);
    parent = openAfter(tag);
  }
  return markup;
}

export const valueOf = (tag: Tag, name: string): string | undefined =>
  tag.attributes.find((attribute) => attribute.name.toLowerCase() === name)?.value;

const within = (offset: number, start: number, length: number): boolean =>
  start >= 0 && offset >= start && offset <= start + length;

/** Null in a comment. */
export function contextAt(text: string, { tags, comments }: Markup, offset: number): Context | null {
  if (comments.some(({ start, end }) => offset > start && offset < end)) return null;
  const tag = tags.findLast(({ start }) => start < offset);
  if (!tag || (tag.finished && offset >= tag.end)) {
    const typed = /[\p{L}\d_]*$/u.exec(text.slice(Math.max(0, offset - 80), offset))![0];
    return { kind: 'text', parent: tag ? openAfter(tag) : null, start: offset - typed.length, end: offset };
  }
  const start = tag.start + (tag.form === 'close' ? 2 : 1);
  if (offset <= start + tag.name.length) return { kind: 'name', tag, start, end: start + tag.name.length };
  for (const attribute of tag.attributes) {
    const { name, value, valueStart } = attribute;
    if (within(offset, valueStart, value.length))
      return { kind: 'value', tag, attribute, start: valueStart, end: valueStart + value.length };
    if (within(offset, attribute.start, name.length))
      return {
        kind: 'attribute',
        tag,
        attribute,
        start: attribute.start,
        end: attribute.start + name.length,
      };
  }
  return { kind: 'attribute', tag, start: offset, end: offset };
}

/** The name at `offset` in an expression, perhaps empty. Null in a number, a colour or a quoted word. */
export function wordAt(text: string, { start, end }: Span, offset: number): Span | null {
  const before = text.slice(start, offset);
  const typed = /[\p{L}\d_#.]*$/u.exec(before)![0];
  if (/^[\d#.]/.test(typed) || before.split(/['"]/).length % 2 === 0) return null;
  return {
    start: offset - typed.length,
    end: offset + /^[\p{L}\d_]*/u.exec(text.slice(offset, end))![0].length,
  };
}
