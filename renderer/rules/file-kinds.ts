import { isBuiltin } from '../../shared/city/grammar/text/paths.ts';
import { whyNotInside } from '../../shared/project/checks/file-paths.ts';

export type FileKind = 'rules' | 'terminal' | 'texture';

/** Where new files go. All in it are read when a project opens, even those that nothing names yet. */
export const FOLDER = 'rules/';

/** Null for what rules cannot use. */
export function kindOfFile(path: string): FileKind | null {
  if (isBuiltin(path) || /\.xml$/i.test(path)) return 'rules';
  if (/\.(dxf|glb|gltf|bin)$/i.test(path)) return 'terminal';
  return /\.(png|jpe?g)$/i.test(path) ? 'texture' : null;
}

/** `rules/hall.xml` is `['rules/', 'hall', '.xml']`. */
export function splitPath(path: string): [folder: string, stem: string, extension: string] {
  const [, folder, stem, extension = ''] = /^(.*\/|)(.*?)(\.[^./]*)?$/s.exec(path)!;
  return [folder, stem, extension];
}

/** What some system refuses in a file's name, or an attribute could not hold. */
export const UNSAFE_IN_NAMES = /[\\/:*?"'<>|&\p{Cc}]/gu;

/** Some disks do not tell capitals from small letters. */
export const namesakeOf = (path: string, paths: Iterable<string>): string | undefined =>
  [...paths].find((other) => other.toLowerCase() === path.toLowerCase());

/** The path itself, or else the first that is free with a number added. */
export function freePath(path: string, paths: readonly string[]): string {
  const [folder, stem, extension] = splitPath(path);
  let free = path;
  for (let number = 2; namesakeOf(free, paths); number++) free = `${folder}${stem}-${number}${extension}`;
  return free;
}

export function withStem(path: string, stem: string): string {
  const [folder, , extension] = splitPath(path);
  return folder + stem + (stem.toLowerCase().endsWith(extension.toLowerCase()) ? '' : extension);
}

/** Why the file cannot take this name, if it cannot. */
export function complaintAboutName(path: string, stem: string, paths: readonly string[]): string | null {
  const renamed = withStem(path, stem);
  if (stem === '' || stem.length > 100) return 'A name takes from 1 to 100 characters.';
  if (stem.search(UNSAFE_IN_NAMES) >= 0) return `A name cannot hold any of \\ / : * ? " ' < > | &`;
  const reason = whyNotInside(renamed);
  if (reason) return `That name ${reason}.`;
  // Its own name in other capitals counts too: saving would write the file, then remove it as the old one.
  const namesake = renamed === path ? undefined : namesakeOf(renamed, paths);
  return namesake ? `The project already has ${namesake}.` : null;
}
