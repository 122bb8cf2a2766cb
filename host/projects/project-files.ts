// Reads what a project holds beside project.json.
import { readdir, readFile, stat } from 'node:fs/promises';
import { filesNamedByRules } from '../../shared/city/grammar/references.ts';
import { warning, type Problem } from '../../shared/problems/problem.ts';
import { namedFiles } from '../../shared/project/checks/file-paths.ts';
import { fileKey, type ProjectFiles } from '../../shared/project/files.ts';
import type { Project } from '../../shared/project/project.ts';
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
