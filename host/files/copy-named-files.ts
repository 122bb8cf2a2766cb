import { mkdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { warning, type Problem } from '../../shared/problems/problem.ts';
import { namedFiles } from '../../shared/project/checks/file-paths.ts';
import { fileKey } from '../../shared/project/files.ts';
import { PROJECT_FILE } from '../../shared/project/parse.ts';
import type { Project } from '../../shared/project/project.ts';
import { writeAtomically } from '../projects/atomic-write.ts';
import { confine } from '../projects/confine.ts';
import { isSamePath } from './paths.ts';

interface Move {
  /** Null if the old folder cannot be used. */
  from: string | null;
  to: string;
  /** Whether files that are already in `to` may be overwritten. */
  replace: boolean;
  /** Files that need not be in any folder yet. */
  held: ReadonlyMap<string, Uint8Array>;
  /** Files that came with the save and are written already, by `fileKey`. */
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

/** Returns why the file was not copied, or null if it was. */
async function copy(name: string, move: Move): Promise<string | null> {
  const { to, replace, held } = move;
  const target = await confine(to, name);
  if (!target.ok) return LEAVES_FOLDER;
  if (path.relative(to, target.value).toLowerCase() === PROJECT_FILE) return 'it is the project itself';
  // A held file is named by its content, so one that is there was written by an earlier save.
  if (held.has(name) && (await stat(target.value).catch(() => null))?.isFile()) return null;
  const bytes = await contentOf(name, move);
  if (typeof bytes === 'string') return bytes;

  await mkdir(path.dirname(target.value), { recursive: true });
  if (await writeAtomically(target.value, bytes, { replace })) return null;
  return (await readFile(target.value)).equals(bytes) ? null : 'another file of that name is already there';
}

/** Brings the files that a project names to its folder, with a warning for each that stays behind. */
export async function copyNamedFiles(project: Project, move: Move): Promise<Problem[]> {
  const inPlace = move.from !== null && isSamePath(move.from, move.to);
  const problems: Problem[] = [];
  for (const name of new Set(Array.from(namedFiles(project), (named) => named.path))) {
    if ((inPlace && !move.held.has(name)) || move.brought.has(fileKey(name))) continue;
    const cause = await copy(name, move).catch((fault: Error) => fault.message);
    if (cause === null) continue;
    problems.push(
      warning({
        code: 'project.fileNotCopied',
        subject: name,
        message: `The project was saved, but without ${name}: ${cause}.`,
        remedy: `Put the file into ${move.to} yourself, and check the name that the project gives it.`,
      }),
    );
  }
  return problems;
}
