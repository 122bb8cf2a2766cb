import { resolve, type Library } from './definitions.ts';
import { readMarkup } from './markup.ts';

const NAMES_A_FILE = /^(file|src|dxf|texture)$/i;

/** The text of the rule file `path`, with whatever names the file `from` naming `to`, its neighbour. */
export function withFileRenamed(library: Library, path: string, from: string, to: string): string {
  const text = library.textOf(path) ?? '';
  const name = to.slice(to.lastIndexOf('/') + 1);
  return readMarkup(text)
    .tags.flatMap(({ attributes }) => attributes)
    .filter((one) => NAMES_A_FILE.test(one.name) && resolve(library, one.value, path) === from)
    .reduceRight(
      (changed, { value, valueStart }) =>
        changed.slice(0, valueStart + value.search(/[^\\/]*$/)) +
        name +
        changed.slice(valueStart + value.length),
      text,
    );
}
