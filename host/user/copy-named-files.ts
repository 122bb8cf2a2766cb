import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { warning, type Problem } from '../../shared/problems/problem.ts';
import { namedFiles, whyNotInside } from '../../shared/project/checks/file-paths.ts';
import { fileKey, type FileEntry } from '../../shared/project/files.ts';
import { PROJECT_FILE } from '../../shared/project/parse.ts';
import type { Project } from '../../shared/project/project.ts';
import { confine } from '../projects/confine.ts';
import { bytesAt } from '../projects/pending-save.ts';
import { isSamePath } from '../files/paths.ts';

interface Move {
  /** Null if the old folder cannot be used. */
  from: string | null;
  to: string;
  /** Whether files that are already in `to` may be overwritten. */
  replace: boolean;
  /** Files that need not be in any folder yet. */
  held: ReadonlyMap<string, Uint8Array>;
  /** Files that come with the save, by `fileKey`. */
  brought: ReadonlySet<string>;
}

const LEAVES_FOLDER = 'it does not stay inside the project folder';

/** The file's bytes, or why they cannot be had. */
async function contentOf(name: string, { from, held }: Move): Promise<Uint8Array | string> {
  const bytes = held.get(name);
  if (bytes) return bytes;
  if (from === null) return 'its old folder is not open';
  const source = await confine(from, name);
  if (!source.ok) return LEAVES_FOLDER;
  const found = await stat(source.value).catch(() => null);
  return found?.isFile() ? readFile(source.value) : `there is no such file in ${from}`;
}

/** The bytes to write, or why the file stays behind, or null if the folder has it already. */
async function copyOf(name: string, move: Move): Promise<Uint8Array | string | null> {
  const { to, replace, held } = move;
  if (whyNotInside(name) !== null) return LEAVES_FOLDER;
  const target = (await stat(to).catch(() => null)) && (await confine(to, name));
  if (target?.ok === false) return LEAVES_FOLDER;
  const inFolder = target ? path.relative(to, target.value) : fileKey(name);
  if (inFolder.toLowerCase() === PROJECT_FILE) return 'it is the project itself';
  // A held file is named by its content, so one that is there was written by an earlier save.
  if (target && held.has(name) && (await stat(target.value).catch(() => null))?.isFile()) return null;
  const bytes = await contentOf(name, move);
  const there = target && !replace ? await bytesAt(target.value) : null;
  if (typeof bytes === 'string' || there === null) return bytes;
  return Buffer.compare(there, bytes) === 0 ? null : 'another file of that name is already there';
}

/** The files that a project names and its folder must be given, with a warning for each that stays behind. */
export async function copyNamedFiles(
  project: Project,
  move: Move,
): Promise<{ copies: FileEntry[]; problems: Problem[] }> {
  const inPlace = move.from !== null && isSamePath(move.from, move.to);
  const copies = new Map<string, FileEntry>();
  const problems: Problem[] = [];
  for (const name of new Set(Array.from(namedFiles(project), (named) => named.path))) {
    if ((inPlace && !move.held.has(name)) || move.brought.has(fileKey(name))) continue;
    const copy = await copyOf(name, move).catch((fault: Error) => fault.message);
    if (copy instanceof Uint8Array) copies.set(fileKey(name), { path: name, bytes: copy });
    if (typeof copy !== 'string') continue;
    problems.push(
      warning({
        code: 'project.fileNotCopied',
        subject: name,
        message: `The project was saved, but without ${name}: ${copy}.`,
        remedy: `Put the file into ${move.to} yourself, and check the name that the project gives it.`,
      }),
    );
  }
  return { copies: [...copies.values()], problems };
}
