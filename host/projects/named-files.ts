import { stat } from 'node:fs/promises';
import type { Problem } from '../../shared/problems/problem.ts';
import { faultAt, type Fault } from '../../shared/project/checks/fault.ts';
import { KEEP_INSIDE, namedFiles, whyNotInside } from '../../shared/project/checks/file-paths.ts';
import { quote, type FieldPath, type Finding } from '../../shared/project/field-path.ts';
import { locate } from '../../shared/project/reading/json-text.ts';
import type { Project } from '../../shared/project/project.ts';
import { shortlist } from '../../shared/project/reading/shortlist.ts';
import { confine } from './confine.ts';

async function faultOf(folder: string, path: string): Promise<Fault | null> {
  const place = await confine(folder, path);
  if (!place.ok) {
    const cause = `names ${quote(path)}, a link that does not stay inside the project folder`;
    return { code: 'project.pathOutside', cause, remedy: KEEP_INSIDE };
  }
  if ((await stat(place.value).catch(() => undefined))?.isFile()) return null;
  const cause = `names ${quote(path)}, but the project folder has no such file`;
  return { severity: 'warning', code: 'project.missingFile', cause, remedy: KEEP_INSIDE };
}

/** The readers of pictures, scripts and figures say what a missing one means, and know when it is back. */
export const readerTellsOf = ([list]: FieldPath): boolean => list === 'layers' || list === 'figures';

/** What only the disk can tell about the files that a project names. Each file is reported once. */
export async function checkNamedFiles(
  folder: string,
  project: Project,
  text: string,
  file: string,
  mayBeMissing: (field: FieldPath) => boolean,
): Promise<Problem[]> {
  const findings: Finding[] = [];
  const seen = new Set<string>();
  for (const { field, path } of namedFiles(project)) {
    // `checkProject` reports the paths that are wrong as they stand.
    if (seen.has(path) || whyNotInside(path) !== null) continue;
    seen.add(path);
    const fault = await faultOf(folder, path);
    if (fault && !(fault.code === 'project.missingFile' && mayBeMissing(field)))
      findings.push(faultAt(project, field, fault));
  }
  return locate(shortlist(findings), text, file);
}
