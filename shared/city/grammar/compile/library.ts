// Finds the files that rules name, among the project's and the built-in ones.
import { quoted } from '../../../formats/text/wording.ts';
import type { Problem } from '../../../problems/problem.ts';
import type { ProjectFiles } from '../../../project/files.ts';
import type { Source, Texture } from '../assets.ts';
import { BUILTIN_RULES, builtinText, STANDARD_TERMINALS } from '../builtin.ts';
import { fingerprint } from '../fingerprint.ts';
import { attempt, remedyFor, RuleFault } from '../text/fault.ts';
import { BUILTIN, isBuiltin, placesOf } from '../text/paths.ts';
import { attributeOf, parseXml, type Element } from '../text/xml.ts';
import { BUILTIN_TEXTURES, builtinTexture } from '../textures/builtin.ts';
import { textureFrom } from '../textures/picture.ts';

interface File {
  path: string;
  bytes: Uint8Array;
}

const MOST_INCLUDES = 200;

/** Every rule set has it, and the editor compiles at each keystroke. */
let standard: ReturnType<typeof parseXml> | undefined;

export class Library {
  /** Of every file that was read. */
  private readonly prints = new Set<string>();

  constructor(private readonly files: ProjectFiles) {}

  get key(): string {
    return fingerprint([...this.prints].join());
  }

  /** `source` is where the reference stands. */
  open(reference: string, source: Source): File {
    const file = isBuiltin(reference) ? openBuiltin(reference, source) : this.openOwn(reference, source);
    this.prints.add(file.path + fingerprint(file.bytes));
    return file;
  }

  texture(reference: string, source: Source): Texture {
    if (!isBuiltin(reference)) {
      const { path, bytes } = this.open(reference, source);
      const texture = textureFrom(path, bytes);
      if (texture) return texture;
      throw new RuleFault(
        'rules.badTexture',
        source,
        `${quoted(path)} is not a PNG or JPEG picture.`,
        'Save it as one.',
      );
    }
    const texture = builtinTexture(reference.slice(BUILTIN.length));
    if (texture) return texture;
    throw noBuiltin(
      reference,
      source,
      BUILTIN_TEXTURES.map((name) => BUILTIN + name),
    );
  }

  /** The roots of a file and of all that it includes. What comes earlier wins. */
  rootsOf(first: File, problems: Problem[]): Element[] {
    const roots = new Map<string, Element>();
    const visit = ({ path, bytes }: File, trail: string[]): void => {
      const { root, fault } =
        path === STANDARD_TERMINALS ? (standard ??= parseXml(path, bytes)) : parseXml(path, bytes);
      if (fault) problems.push(fault.problem);
      if (!root) return;
      roots.set(path, root);
      for (const element of root.children.filter(({ name }) => name === 'Include').toReversed()) {
        const reference = attributeOf(element, 'file');
        if (!reference) continue;
        attempt(problems, () => {
          const file = this.open(reference.value.trim(), reference.valueSource);
          if ([...trail, path].includes(file.path) || roots.size > MOST_INCLUDES) {
            const message = `Including ${quoted(file.path)} here never ends.`;
            throw new RuleFault(
              'rules.circularInclude',
              element.source,
              message,
              'Move what the files share into a third.',
            );
          }
          if (!roots.has(file.path) && file.path !== STANDARD_TERMINALS) visit(file, [...trail, path]);
        });
      }
    };
    visit(first, []);
    if (first.path !== STANDARD_TERMINALS)
      visit(this.open(STANDARD_TERMINALS, { file: first.path, line: 1, column: 1 }), []);
    return [...roots.values()];
  }

  private openOwn(reference: string, source: Source): File {
    const places = placesOf(reference, source.file);
    for (const path of places) {
      const bytes = this.files.get(path);
      if (bytes) return { path, bytes };
    }
    const remedy =
      'Copy the file into the project folder, and give its path from there or from the rule file.';
    throw places.length === 0 && reference !== ''
      ? new RuleFault(
          'rules.pathOutside',
          source,
          `${quoted(reference)} is not inside the project folder.`,
          remedy,
        )
      : new RuleFault(
          'rules.missingFile',
          source,
          `The project folder has no file ${quoted(reference)}.`,
          remedy,
        );
  }
}

function openBuiltin(path: string, source: Source): File {
  const text = builtinText(path);
  if (text !== undefined) return { path, bytes: new TextEncoder().encode(text) };
  throw noBuiltin(
    path,
    source,
    BUILTIN_RULES.map((set) => set.path),
  );
}

const noBuiltin = (path: string, source: Source, known: string[]): RuleFault =>
  new RuleFault(
    'rules.missingFile',
    source,
    `There is no ${quoted(path)}.`,
    remedyFor(path, known, `Use one of ${known.join(', ')}.`),
  );
