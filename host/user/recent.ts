import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import type { ProjectEntry } from '../../shared/protocol/methods.ts';
import { writeAtomically } from '../projects/atomic-write.ts';
import { isSamePath } from '../files/paths.ts';
import { readJson } from '../files/read-json.ts';

const FORMAT = 1;
const MAX_ENTRIES = 12;

const storedSchema = z.object({
  format: z.literal(FORMAT),
  projects: z.array(z.object({ name: z.string(), folder: z.string().refine((at) => path.isAbsolute(at)) })),
});
const newerSchema = z.object({ format: z.number().gt(FORMAT) });

const fileIn = (settings: string): string => path.join(settings, 'recent.json');

const entriesOf = (stored: unknown): ProjectEntry[] => storedSchema.safeParse(stored).data?.projects ?? [];

/** Newest first. Read afresh each time, since both shells may be open. A damaged list counts as empty. */
export const readRecent = async (settings: string): Promise<ProjectEntry[]> =>
  entriesOf(await readJson(fileIn(settings)));

/** Never fails: a list that cannot be written is no reason to refuse an open or a save. */
export async function rememberProject(settings: string, entry: ProjectEntry): Promise<void> {
  const stored = await readJson(fileIn(settings));
  if (newerSchema.safeParse(stored).success) return;
  const others = entriesOf(stored).filter(({ folder }) => !isSamePath(folder, entry.folder));
  const text = JSON.stringify(
    { format: FORMAT, projects: [entry, ...others].slice(0, MAX_ENTRIES) },
    null,
    2,
  );
  await mkdir(settings, { recursive: true })
    .then(() => writeAtomically(fileIn(settings), `${text}\n`, { replace: true }))
    .catch(() => undefined);
}
