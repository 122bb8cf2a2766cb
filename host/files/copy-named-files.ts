import { mkdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { warning, type Problem } from '../../shared/problems/problem.ts';
import { namedFiles } from '../../shared/project/checks/file-paths.ts';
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
}

/** Returns why the file was not copied, or null if it was. */
async function copy(name: string, { from, to, replace }: Move): Promise<string | null> {
  if (from === null) return 'its old folder is not open';
  const [source, target] = await Promise.all([confine(from, name), confine(to, name)]);
  if (!source.ok || !target.ok) return 'it does not stay inside the project folder';
  if (path.relative(to, target.value).toLowerCase() === PROJECT_FILE) return 'it is the project itself';
  if (!(await stat(source.value).catch(() => null))?.isFile()) return `there is no such file in ${from}`;

  const bytes = await readFile(source.value);
  await mkdir(path.dirname(target.value), { recursive: true });
  if (await writeAtomically(target.value, bytes, { replace })) return null;
  return bytes.equals(await readFile(target.value)) ? null : 'another file of that name is already there';
}

/** Brings a project's rule and layer files to its new folder, with a warning for each that stays behind. */
export async function copyNamedFiles(project: Project, move: Move): Promise<Problem[]> {
  if (move.from !== null && isSamePath(move.from, move.to)) return [];
  const problems: Problem[] = [];
  for (const name of new Set(Array.from(namedFiles(project), (named) => named.path))) {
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
