import { accessSync, constants, existsSync, mkdtempSync, realpathSync, statSync } from 'node:fs';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fail, type Outcome } from '../../shared/problems/problem.ts';
import { renamePatiently } from '../projects/atomic-write.ts';
import { fileProblem } from '../projects/file-problem.ts';

/** Writes a file at the path that it is given, and any companions beside it. */
export type Producer<T> = (draft: string) => Promise<Outcome<T>>;

/** A job that was just killed may hold a file, or add one, for a moment longer. */
export const discard = (folder: string): Promise<void> =>
  rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});

/** Where a file is to go, through any link. Throws the system's errors if it may not be replaced. */
function placeOf(file: string): string {
  if (!existsSync(file)) return file;
  const old = statSync(file);
  if (!old.isFile()) throw Object.assign(new Error(file), { code: old.isDirectory() ? 'EISDIR' : 'EPERM' });
  // Renaming needs no right to the file itself, and would override its being read-only.
  accessSync(file, constants.W_OK);
  return realpathSync(file);
}

/**
 * Lets `produce` work in a hidden folder beside `file`, and moves what it made into place only if it
 * succeeds. The file itself comes last, so it is never there without its companions. `produce` is called
 * before this returns, so a job that it starts can be cancelled by the very next message.
 */
export async function writeTogether<T>(file: string, produce: Producer<T>): Promise<Outcome<T>> {
  const main = basename(file);
  let drafts: string | undefined;
  let subject = file;
  try {
    const folder = (drafts = mkdtempSync(join(dirname(placeOf(file)), '.muster-')));
    const outcome = await produce(join(folder, main));
    if (!outcome.ok) return outcome;
    const names = await readdir(folder, { recursive: true });
    const companions = names.filter((name) => name !== main && statSync(join(folder, name)).isFile());
    const moves: [from: string, to: string][] = [];
    for (const name of [...companions, main]) {
      subject = join(dirname(file), name);
      moves.push([join(folder, name), placeOf(subject)]);
      if (dirname(name) !== '.') await mkdir(dirname(subject), { recursive: true });
    }
    for (const [from, to] of moves) await renamePatiently(from, to);
    return outcome;
  } catch (fault) {
    return fail([fileProblem(fault, 'write', subject)]);
  } finally {
    if (drafts !== undefined) await discard(drafts);
  }
}
