// Reads and writes what a project holds beside project.json.
import { mkdir, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { filesNamedByRules } from '../../shared/city/grammar/references.ts';
import { error, fail, succeed, warning, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { namedFiles } from '../../shared/project/checks/file-paths.ts';
import { fileKey, type FileChanges, type FileEntry, type ProjectFiles } from '../../shared/project/files.ts';
import { PROJECT_FILE } from '../../shared/project/parse.ts';
import type { Project } from '../../shared/project/project.ts';
import { writeAtomically } from './atomic-write.ts';
import { confine } from './confine.ts';
import { fileProblem } from './file-problem.ts';

/** Bytes, for all the files together: they travel in one message. */
const LARGEST = 200 * 2 ** 20;

/** Their files are read even if nothing names them yet, so that the studio can offer them. */
const SOURCE_FOLDERS = { rules: /\.(xml|dxf|glb|gltf|png|jpe?g)$/i, scripts: /\.js$/i };

async function sourceFilesIn(folder: string): Promise<string[]> {
  const paths: string[] = [];
  for (const [name, pattern] of Object.entries(SOURCE_FOLDERS)) {
    const place = await confine(folder, name);
    const entries = place.ok ? await readdir(place.value).catch(() => []) : [];
    paths.push(...entries.filter((entry) => pattern.test(entry)).map((entry) => `${name}/${entry}`));
  }
  return paths.sort();
}

const tooLarge = (path: string): Problem =>
  warning({
    code: 'project.fileTooLarge',
    subject: path,
    file: path,
    message: `${path} was not read, as a project's rules, layers and models may take ${LARGEST / 2 ** 20} MB together.`,
    remedy: 'Use a smaller file.',
  });

/** A file that is missing or lies outside the folder is left out: whatever needs it says so. */
export async function readProjectFiles(
  folder: string,
  project: Project,
): Promise<{ files: ProjectFiles; problems: Problem[] }> {
  const named = namedFiles(project).filter(({ field }) => field[0] !== 'underlays');
  const wanted = new Set([...named.map(({ path }) => path), ...(await sourceFilesIn(folder))]);
  const rules = new Set(named.filter(({ field }) => field.at(-1) === 'rules').map(({ path }) => path));
  const files = new Map<string, Uint8Array>();
  const problems: Problem[] = [];
  let room = LARGEST;
  // The set grows as rule files name others.
  for (const path of wanted) {
    const place = await confine(folder, path);
    if (!place.ok || files.has(fileKey(path))) continue;
    const found = await stat(place.value).catch(() => null);
    // A pipe or a device would never end.
    if (!found?.isFile()) continue;
    if (found.size > room) {
      problems.push(tooLarge(path));
      continue;
    }
    try {
      const bytes = new Uint8Array(await readFile(place.value));
      room -= bytes.length;
      files.set(fileKey(path), bytes);
      if (rules.has(path) || /\.(xml|gltf)$/i.test(path)) {
        for (const other of filesNamedByRules(fileKey(path), bytes)) {
          wanted.add(other);
          rules.add(other);
        }
      }
    } catch (fault) {
      problems.push({ ...fileProblem(fault, 'read', place.value), severity: 'warning' });
    }
  }
  return { files, problems };
}

async function placeOf(folder: string, path: string): Promise<Outcome<string>> {
  if (fileKey(path).toLowerCase() !== PROJECT_FILE) return confine(folder, path);
  const message = `A rule file, layer or script cannot be called ${PROJECT_FILE}.`;
  return fail([error({ code: 'project.reservedName', subject: path, message, remedy: 'Rename it.' })]);
}

/** Returns the new name of the file that was in the way. */
async function moveAside(file: string): Promise<string> {
  const { dir, name, ext } = parse(file);
  for (let number = 1; ; number++) {
    const aside = join(dir, `${name}.old-${number}${ext}`);
    if (await stat(aside).catch(() => null)) continue;
    await rename(file, aside);
    return aside;
  }
}

async function write(file: string, { path, bytes }: FileEntry, replace: boolean): Promise<Problem[]> {
  await mkdir(dirname(file), { recursive: true });
  if (await writeAtomically(file, bytes, { replace })) return [];
  if ((await readFile(file)).equals(bytes)) return [];
  const aside = await moveAside(file);
  await writeAtomically(file, bytes, { replace: true });
  return [
    warning({
      code: 'project.fileMovedAside',
      subject: path,
      message: `The folder already held another ${path}. That one is now ${aside}.`,
      remedy: 'Delete it if you no longer need it.',
    }),
  ];
}

/** Writes the added and changed files, each wholly or not at all. */
export async function writeProjectFiles(folder: string, changes: FileChanges): Promise<Outcome<null>> {
  const problems: Problem[] = [];
  for (const entry of [...changes.added, ...changes.changed]) {
    const place = await placeOf(folder, entry.path);
    if (!place.ok) return place;
    try {
      problems.push(...(await write(place.value, entry, changes.changed.includes(entry))));
    } catch (fault) {
      return fail([fileProblem(fault, 'write', place.value)]);
    }
  }
  return succeed(null, problems);
}

const inodeOf = async (file: string): Promise<bigint | undefined> =>
  (await stat(file, { bigint: true }).catch(() => undefined))?.ino;

/** A file that will not go does no harm. */
export async function removeProjectFiles(folder: string, { added, removed }: FileChanges): Promise<void> {
  for (const path of removed) {
    const place = await placeOf(folder, path);
    if (!place.ok) continue;
    const twin = added.find((file) => file.path.toLowerCase() === path.toLowerCase());
    const twinPlace = twin && (await placeOf(folder, twin.path));
    // On Windows and macOS, a name that differs only in case is the file that has just been written.
    const isTwin = twinPlace?.ok && (await inodeOf(twinPlace.value)) === (await inodeOf(place.value));
    await (isTwin ? rename(place.value, twinPlace.value) : rm(place.value, { force: true })).catch(() => {});
  }
}
