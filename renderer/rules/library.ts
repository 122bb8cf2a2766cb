// The project's rule files and the built-in ones, as text.
import { BUILTIN_RULES, builtinText, STANDARD_TERMINALS } from '../../shared/city/grammar/builtin.ts';
import { isBuiltin } from '../../shared/city/grammar/text/paths.ts';
import { decodeText } from '../../shared/formats/text/decode.ts';
import { fileKey } from '../../shared/project/files.ts';
import type { Building } from '../../shared/project/site.ts';
import { hold, type HeldFile, type HeldFiles } from '../store/files.ts';
import { kindOfFile } from './file-kinds.ts';
import type { Library } from './language/definitions.ts';

const texts = new WeakMap<HeldFile, string>();

export function holdText(text: string): HeldFile {
  const file = hold(new TextEncoder().encode(text));
  texts.set(file, text);
  return file;
}

function textIn(file: HeldFile): string {
  const text = texts.get(file) ?? decodeText(file.bytes());
  texts.set(file, text);
  return text;
}

const OF_OTHER_WORKSPACES = /^(layers|underlays)\/|\.js$/i;

/** A rule file need not end in `.xml`. */
const isText = (path: string): boolean => (kindOfFile(path) ?? 'rules') === 'rules';

const libraries = new WeakMap<HeldFiles, Library>();

export function libraryOf(files: HeldFiles): Library {
  const library = libraries.get(files) ?? {
    paths: [...files.keys()].filter((path) => !OF_OTHER_WORKSPACES.test(path)).sort(),
    textOf(path: string): string | undefined {
      if (isBuiltin(path)) return builtinText(path);
      const file = isText(path) && !OF_OTHER_WORKSPACES.test(path) ? files.get(path) : undefined;
      return file && textIn(file);
    },
  };
  libraries.set(files, library);
  return library;
}

export const ruleFilesIn = (library: Library): string[] => library.paths.filter(isText);

/** The one spelling of the rules that it names. */
export const rulesOf = ({ rules }: Pick<Building, 'rules'>): string | undefined =>
  rules === undefined || isBuiltin(rules) ? rules : fileKey(rules);

export const titleOfFile = (path: string): string =>
  path === STANDARD_TERMINALS
    ? 'Standard terminals'
    : (BUILTIN_RULES.find((set) => set.path === path)?.title ?? path.replace(/^rules\//, ''));
