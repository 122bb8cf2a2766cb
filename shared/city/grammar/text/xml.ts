// Rule files as trees of elements that know where they stand.
import { SaxesParser } from 'saxes';
import { decodeText } from '../../../formats/text/decode.ts';
import type { Source } from '../assets.ts';
import { RuleFault } from './fault.ts';

export interface Attribute {
  name: string;
  value: string;
  /** Where its name starts, and where its value does. */
  source: Source;
  valueSource: Source;
}

export interface Element {
  name: string;
  source: Source;
  attributes: Attribute[];
  children: Element[];
}

const LARGEST = 2 * 2 ** 20;
const DEEPEST = 100;

/** Stand-ins from the private use area, one character each so that positions hold. */
const [LESS, AND] = ['\uE000', '\uE001'];

const MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<[/!\p{L}_]|[<&]|\]\]>/gu;
const TAG = /(?:[^<>"']|"[^"]*"|'[^']*')*/y;
const BARE_AND = /&(?!(?:lt|gt|amp|quot|apos|#\d+|#x[\da-f]+);)/gi;

/** Blanks comments and stray signs in text, and lets conditions hold `<` and `&` as people write them. */
function tamed(text: string): string {
  let result = '';
  let done = 0;
  const markup = new RegExp(MARKUP);
  for (let found = markup.exec(text); found; found = markup.exec(text)) {
    const [start] = found;
    result += text.slice(done, found.index);
    if (start.length === 2) {
      TAG.lastIndex = markup.lastIndex;
      const rest = TAG.exec(text)?.[0] ?? '';
      // After a lost quote the "tag" would run on, and the fault be found far from its cause.
      const sound = !/["'][^\s/>]/.test(rest.replaceAll(/"[^"]*"|'[^']*'/g, '"'));
      result += start + (sound ? rest.replaceAll('<', LESS).replaceAll(BARE_AND, AND) : rest);
      markup.lastIndex += rest.length;
    } else {
      const isUnclosed = start.startsWith('<!--') && !start.endsWith('-->');
      result += isUnclosed ? start : start.replaceAll(/[^\n]/g, ' ');
    }
    done = markup.lastIndex;
  }
  return result + text.slice(done);
}

function locator(text: string, file: string): (offset: number) => Source {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - starts[low] + 1 };
  };
}

/** `root` holds what could be read before any fault. */
export function parseXml(file: string, bytes: Uint8Array): { root?: Element; fault?: RuleFault } {
  const malformed = (source: Source, cause: string, remedy = 'Mend the XML at this place.'): RuleFault =>
    new RuleFault('rules.malformed', source, cause, remedy);
  if (bytes.length > LARGEST) {
    const cause = `A rule file may take ${LARGEST / 2 ** 20} MB.`;
    return { fault: malformed({ file, line: 1, column: 1 }, cause, 'Check that this is a rule file.') };
  }
  const text = tamed(decodeText(bytes));
  const at = locator(text, file);
  const parser = new SaxesParser({ fragment: !/<!DOCTYPE/.test(text) });
  const top: Element = { name: '', source: at(0), attributes: [], children: [] };
  const open = [top];
  let closed = top;

  parser.on('opentagstart', ({ name }) => {
    const source = at(text.lastIndexOf(`<${name}`, parser.position - name.length - 1));
    if (open.length > DEEPEST) throw malformed(source, `Elements are nested more than ${DEEPEST} deep.`);
    const element: Element = { name, source, attributes: [], children: [] };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('attribute', ({ name, value }) => {
    const end = parser.position - 1;
    const quote = text.lastIndexOf(text[end], end - 1);
    open[open.length - 1].attributes.push({
      name,
      value: value.replaceAll(LESS, '<').replaceAll(AND, '&'),
      source: at(text.lastIndexOf(name, quote)),
      valueSource: at(quote + 1),
    });
  });
  parser.on('closetag', () => void (closed = open.pop() ?? top));
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').slice(0, 120);
    if (cause.startsWith('text data outside')) return;
    const neverClosed = ({ name, source }: Element, where: Source): RuleFault =>
      malformed(where, `<${name}> of line ${source.line} is never closed.`, `Close it with </${name}>.`);
    const last = open[open.length - 1];
    if (cause.startsWith('unclosed tag')) throw neverClosed(last, last.source);
    if (cause.startsWith('unexpected close'))
      throw neverClosed(closed, at(text.lastIndexOf('</', parser.position - 1)));
    throw malformed(at(Math.max(0, parser.position - 1)), `The XML is broken: ${cause}`);
  });

  try {
    parser.write(text).close();
  } catch (fault) {
    if (fault instanceof RuleFault) return { root: top.children[0], fault };
    throw fault;
  }
  const [root, second] = top.children;
  if (root?.name === 'Rules' && !second) return { root };
  const cause = 'A rule file must be one <Rules> element.';
  return {
    fault: malformed((second ?? root ?? top).source, cause, 'Put <Rules> and </Rules> round it all.'),
  };
}

/** The case of an attribute's name does not count. */
export const attributeOf = ({ attributes }: Element, name: string): Attribute | undefined =>
  attributes.find((attribute) => attribute.name.toLowerCase() === name.toLowerCase());

export const descendantsOf = (element: Element): Element[] => [
  element,
  ...element.children.flatMap(descendantsOf),
];
