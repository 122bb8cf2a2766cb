import { lstat, mkdir, readFile, rmdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { error, fail, succeed, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { decodeJson } from '../../shared/project/reading/decode.ts';
import type { FileStamps, Work } from '../../shared/project/files.ts';
import { declaredFormat } from '../../shared/project/reading/json-text.ts';
import { newerFormat } from '../../shared/project/migrate.ts';
import { parseProject, PROJECT_FILE, validateProject } from '../../shared/project/parse.ts';
import { FORMAT, type Project } from '../../shared/project/project.ts';
import { serialiseProject } from '../../shared/project/serialise.ts';
import { confine } from './confine.ts';
import { errorCode, fileProblem } from './file-problem.ts';
import { checkNamedFiles, readerTellsOf } from './named-files.ts';
import { finishPendingSave, hasPendingSave } from './pending-save.ts';
import { readProjectFiles } from './project-files.ts';
import { projectExists, saveTogether, type Saving } from './save-together.ts';

/** Bytes. JavaScript cannot hold a text of much more. */
const LARGEST = 500e6;

const START_ONE = `Name a folder that holds a ${PROJECT_FILE}, or start a new project.`;

const refuse = (code: string, subject: string, message: string, remedy: string): Outcome<never> =>
  fail([error({ code, subject, message, remedy })]);

/** Whether the folder has a project file, readable or not. */
export async function holdsProject(folder: string): Promise<boolean> {
  return (await lstat(join(folder, PROJECT_FILE)).then(Boolean, () => false)) || hasPendingSave(folder);
}

async function readText(folder: string): Promise<Outcome<string>> {
  const file = join(folder, PROJECT_FILE);
  let folderExists = false;
  try {
    if (!(await stat(folder)).isDirectory()) {
      return refuse('project.notFolder', folder, `${folder} is a file, not a project folder.`, START_ONE);
    }
    folderExists = true;
    const finished = await finishPendingSave(folder);
    if (!finished.ok) return finished;
    const place = await confine(folder, PROJECT_FILE);
    if (!place.ok) return place;
    const found = await stat(place.value);
    // A pipe or a device would never end.
    if (!found.isFile() || found.size > LARGEST) {
      const message = `${file} is not an ordinary file of at most ${LARGEST / 1e6} MB.`;
      return refuse('project.unreadable', file, message, START_ONE);
    }
    const { text, problems } = decodeJson(await readFile(place.value), file);
    return succeed(text, [...finished.problems, ...problems]);
  } catch (fault) {
    if (errorCode(fault) !== 'ENOENT') return fail([fileProblem(fault, 'read', file)]);
    const message = folderExists ? `${folder} has no ${PROJECT_FILE}.` : `There is no folder ${folder}.`;
    return refuse('project.missing', folder, message, START_ONE);
  }
}

/** Succeeds for any well-formed project, which may still come with the errors of `checkProject`. */
export const readProject = (folder: string): Promise<Outcome<Project>> => readChecked(folder, () => false);

async function readChecked(folder: string, mayBeMissing: typeof readerTellsOf): Promise<Outcome<Project>> {
  const text = await readText(folder);
  if (!text.ok) return text;
  const file = join(folder, PROJECT_FILE);
  const parsed = parseProject(text.value, file);
  const problems = [...text.problems, ...parsed.problems];
  if (!parsed.ok) return fail(problems);
  return succeed(parsed.value, [
    ...problems,
    ...(await checkNamedFiles(folder, parsed.value, text.value, file, mayBeMissing)),
  ]);
}

/** The project with its rules, layers and scripts. */
export async function readWork(folder: string): Promise<Outcome<Work>> {
  const read = await readChecked(folder, readerTellsOf);
  if (!read.ok) return read;
  const { files, problems } = await readProjectFiles(folder, read.value);
  return succeed({ project: read.value, files }, [...read.problems, ...problems]);
}

/** Why the project in the folder must not be replaced. What cannot be read might be of a newer format. */
async function reasonsToKeep(folder: string): Promise<Problem[]> {
  const text = await readText(folder);
  if (!text.ok) return text.problems;
  const format = declaredFormat(text.value) ?? FORMAT;
  return format > FORMAT ? [{ ...newerFormat(format), file: join(folder, PROJECT_FILE) }] : [];
}

async function missingFolders(folder: string): Promise<string[]> {
  if (folder === dirname(folder) || (await lstat(folder).catch(() => undefined))) return [];
  return [folder, ...(await missingFolders(dirname(folder)))];
}

async function writeText(folder: string, text: string, saving: Saving): Promise<Outcome<FileStamps>> {
  if (await holdsProject(folder)) {
    if (!saving.replace) return projectExists(folder);
    const reasons = await reasonsToKeep(folder);
    if (reasons.length > 0) return fail(reasons);
  }
  try {
    await mkdir(folder, { recursive: true });
    return await saveTogether(folder, text, saving);
  } catch (fault) {
    return fail([fileProblem(fault, 'write', join(folder, PROJECT_FILE))]);
  }
}

/**
 * Saves all the files or none, making the folder if need be, and returns the stamps of those that it wrote.
 * Never writes what could not be opened again.
 */
export async function writeProject(
  folder: string,
  project: Project,
  saving: Saving,
): Promise<Outcome<FileStamps>> {
  const valid = validateProject(project);
  if (!valid.ok) return valid;

  const made = await missingFolders(resolve(folder));
  const written = await writeText(folder, serialiseProject(valid.value), saving);
  if (!written.ok) for (const path of made) await rmdir(path).catch(() => {});
  return written;
}
