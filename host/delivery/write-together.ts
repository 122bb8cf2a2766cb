import { constants } from 'node:fs';
import { access, mkdir, mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { fail, type Outcome } from '../../shared/problems/problem.ts';
import { realLocation } from '../files/paths.ts';
import { renamePatiently } from '../projects/atomic-write.ts';
import { fileProblem } from '../projects/file-problem.ts';

/** Writes a file at the path that it is given, and any companions beside it. */
export type Producer<T> = (draft: string) => Promise<Outcome<T>>;

/** A job that was just killed may hold a file, or add one, for a moment longer. */
export const discard = (folder: string): Promise<void> =>
  rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});

/** Renaming needs no right to a file, and would override its being read-only. Throws the system's errors. */
async function checkReplaceable(file: string): Promise<void> {
  const old = await stat(file).catch(() => undefined);
  if (!old) return;
  if (!old.isFile()) throw Object.assign(new Error(file), { code: old.isDirectory() ? 'EISDIR' : 'EPERM' });
  await access(file, constants.W_OK);
}

async function filesBelow(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true });
  const kinds = await Promise.all(names.map((name) => stat(join(folder, name))));
  return names.filter((_, i) => kinds[i].isFile());
}

/**
 * Lets `produce` work in a hidden folder beside `file`, and moves what it made into place only if it
 * succeeds. The file itself comes last, so it is never there without its companions.
 */
export async function writeTogether<T>(file: string, produce: Producer<T>): Promise<Outcome<T>> {
  const main = basename(file);
  const placeOf = async (name: string): Promise<string> => {
    const path = resolve(dirname(file), name);
    return (await realLocation(path)) ?? path;
  };
  let drafts: string | undefined;
  let subject = file;
  try {
    await checkReplaceable(file);
    drafts = await mkdtemp(join(dirname(await placeOf(main)), '.muster-'));
    const outcome = await produce(join(drafts, main));
    if (!outcome.ok) return outcome;
    const names = [...(await filesBelow(drafts)).filter((name) => name !== main), main];
    for (const name of names) {
      subject = join(dirname(file), name);
      await checkReplaceable(subject);
      await mkdir(dirname(subject), { recursive: true });
    }
    for (const name of names) await renamePatiently(join(drafts, name), await placeOf(name));
    return outcome;
  } catch (fault) {
    return fail([fileProblem(fault, 'write', subject)]);
  } finally {
    if (drafts !== undefined) await discard(drafts);
  }
}
