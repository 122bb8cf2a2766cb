// The names that a rule file can use. The compiler stops at broken XML, which is just when completion is asked.
import { STANDARD_TERMINALS } from '../../../shared/city/grammar/builtin.ts';
import { isBuiltin, placesOf } from '../../../shared/city/grammar/text/paths.ts';
import { elementOf } from './elements.ts';
import { readMarkup, valueOf, type Markup, type Tag } from './markup.ts';

/** The rule files that the editor can see. */
export interface Library {
  textOf(path: string): string | undefined;
  /** Every file of the project that rules could name. */
  paths: readonly string[];
}

export interface Definition {
  kind: 'shape' | 'terminal' | 'material' | 'parameter' | 'value';
  name: string;
  file: string;
  /** Of its element. */
  offset: number;
  /** Its opening tag. */
  heading: string;
  /** Its `help`, or the comment above it. */
  help?: string;
}

const KINDS = new Map<string, Definition['kind']>([
  ['Terminal', 'terminal'],
  ['Material', 'material'],
  ['Parameter', 'parameter'],
  ['Let', 'value'],
]);

const read = new Map<string, { text: string; markup: Markup }>();

export function markupOf(path: string, text: string): Markup {
  if (read.get(path)?.text !== text) read.set(path, { text, markup: readMarkup(text) });
  return read.get(path)!.markup;
}

/** The file that `reference` means in the file `from`, if there is one. */
export function resolve(library: Library, reference: string, from: string): string | undefined {
  if (isBuiltin(reference)) return library.textOf(reference) === undefined ? undefined : reference;
  return placesOf(reference.trim(), from).find((path) => library.paths.includes(path));
}

const topLevel = ({ tags }: Markup): Tag[] =>
  tags.filter(({ depth, form }) => depth === 1 && form !== 'close');

/** The file and all that it includes, those that win first. */
export function reachOf(library: Library, path: string): string[] {
  const reached = new Set([path]);
  for (const file of reached) {
    const includes = topLevel(markupOf(file, library.textOf(file) ?? '')).filter(
      ({ name }) => name === 'Include',
    );
    for (const tag of includes.toReversed()) {
      const included = resolve(library, valueOf(tag, 'file') ?? '', file);
      if (included) reached.add(included);
    }
  }
  return [...reached.add(STANDARD_TERMINALS)];
}

function commentAbove(text: string, { comments }: Markup, { start }: Tag): string | undefined {
  const comment = comments.findLast(({ end }) => end <= start);
  if (!comment || !/^[ \t]*\r?\n[ \t]*$/.test(text.slice(comment.end, start))) return undefined;
  return text
    .slice(comment.start + 4, comment.end - 3)
    .replaceAll(/\s+/g, ' ')
    .trim();
}

function definitionsIn(file: string, text: string): Definition[] {
  const markup = markupOf(file, text);
  return topLevel(markup).flatMap((tag) => {
    const isShape = tag.finished && elementOf(tag)?.role === 'shape';
    const ownKind = (valueOf(tag, 'file') ?? valueOf(tag, 'texture')) ? 'terminal' : 'shape';
    const kind: Definition['kind'] | undefined = isShape ? ownKind : KINDS.get(tag.name);
    const name = isShape ? tag.name : valueOf(tag, 'name');
    if (!kind || !name) return [];
    const help = valueOf(tag, 'help') ?? commentAbove(text, markup, tag);
    return [{ kind, name, file, offset: tag.start, heading: text.slice(tag.start, tag.end), help }];
  });
}

/**
 * Of several with one name, the one that counts comes first. Those of the files that include `path` come
 * last, as a shared file may use what they define.
 */
export function definitionsFor(library: Library, path: string): Definition[] {
  const around = library.paths
    .filter((other) => library.textOf(other) !== undefined)
    .map((other) => reachOf(library, other))
    .filter((reach) => reach.includes(path));
  const files = new Set([reachOf(library, path), ...around].flat());
  return [...files].flatMap((file) => definitionsIn(file, library.textOf(file) ?? ''));
}
