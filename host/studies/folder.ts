// The studies that a project folder keeps.
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fail, succeed, warning, type Outcome, type Problem } from '../../shared/problems/problem.ts';
import { storedStudySchema, studyIdSchema, type StoredStudy } from '../../shared/study/stored.ts';
import { writeAtomically } from '../projects/atomic-write.ts';
import { confine } from '../projects/confine.ts';
import { fileProblem } from '../projects/file-problem.ts';

const STUDIES = 'studies';

const pathOf = (id: string): string => `${STUDIES}/${id}.json`;

const unreadable = (id: string): Problem =>
  warning({
    code: 'study.unreadable',
    subject: pathOf(id),
    message: `The study ${pathOf(id)} is damaged, or is from a newer Muster.`,
    remedy: 'Update Muster, or delete the file and run the study again.',
  });

async function readStudy(folder: string, id: string): Promise<StoredStudy | null> {
  const file = await confine(folder, pathOf(id));
  try {
    if (!file.ok || !(await stat(file.value)).isFile()) return null;
    const text = await readFile(file.value, 'utf8');
    return { ...storedStudySchema.parse(JSON.parse(text.replace(/^\uFEFF/, ''))), id };
  } catch {
    return null;
  }
}

/** Newest first, with a warning for each that cannot be read. */
export async function listStudies(folder: string): Promise<{ studies: StoredStudy[]; problems: Problem[] }> {
  const place = await confine(folder, STUDIES);
  const names = place.ok ? await readdir(place.value).catch(() => []) : [];
  const ids = names.flatMap((name) => studyIdSchema.safeParse(/^(.*)\.json$/.exec(name)?.[1]).data ?? []);
  const read = await Promise.all(ids.map((id) => readStudy(folder, id)));
  return {
    studies: read
      .filter((study) => study !== null)
      .toSorted((a, b) => Date.parse(b.madeAt) - Date.parse(a.madeAt)),
    problems: ids.filter((_, i) => read[i] === null).map(unreadable),
  };
}

async function change(
  folder: string,
  id: string,
  act: (file: string) => Promise<unknown>,
): Promise<Outcome<null>> {
  const file = await confine(folder, pathOf(id));
  if (!file.ok) return file;
  return act(file.value).then(
    () => succeed(null),
    (fault: unknown) => fail([fileProblem(fault, 'write', file.value)]),
  );
}

export const keepStudy = (folder: string, study: StoredStudy): Promise<Outcome<null>> =>
  change(folder, study.id, async (file) => {
    await mkdir(dirname(file), { recursive: true });
    await writeAtomically(file, `${JSON.stringify(study)}\n`, { replace: false });
  });

export const deleteStudy = (folder: string, id: string): Promise<Outcome<null>> =>
  change(folder, id, (file) => rm(file, { force: true }));
