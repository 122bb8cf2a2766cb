// write-file-atomic does not notice a short write, which is how a disk that fills up first answers, and
// would then put half a project in place of a whole one. Nor can it refuse to replace a file.
import { randomUUID } from 'node:crypto';
import { constants, existsSync } from 'node:fs';
import { access, link, open, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from './file-problem.ts';

/** Makes a new file, and waits until the disk has it. */
export async function writeToDisk(
  file: string,
  data: string | Uint8Array,
  mode: number | undefined,
): Promise<void> {
  const handle = await open(file, 'wx', mode);
  try {
    // Disks without permissions refuse this, and then there are none to keep.
    if (mode !== undefined) await handle.chmod(mode).catch(() => {});
    await handle.writeFile(data);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Makes the folder's new names outlast a power cut. Windows and some network disks cannot, and that is all. */
export async function syncFolder(folder: string): Promise<void> {
  await open(folder, 'r')
    .then((handle) => handle.sync().finally(() => handle.close()))
    .catch(() => {});
}

/** On Windows, a virus scanner or an indexer may hold either file for a moment. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let tries = process.platform === 'win32' ? 10 : 1; ; tries--) {
    try {
      return await rename(from, to);
    } catch (fault) {
      if (tries === 1) throw fault;
      await sleep(100);
    }
  }
}

/** A hard link is the one way to put a whole file in place only if none is there. */
async function placeIfAbsent(draft: string, file: string): Promise<boolean> {
  try {
    await link(draft, file);
  } catch (fault) {
    if (errorCode(fault) === 'EEXIST' || existsSync(file)) return false;
    // This disk has no hard links.
    await renamePatiently(draft, file);
  }
  return true;
}

/**
 * Leaves `file` as it was or wholly new, whenever the process or the disk fails. Returns false if the file
 * exists and `replace` is not set. Throws the system's errors.
 */
export async function writeAtomically(
  file: string,
  data: string | Uint8Array,
  { replace }: { replace: boolean },
): Promise<boolean> {
  const old = replace ? await stat(file).catch(() => undefined) : undefined;
  // Renaming needs no right to the file itself, and would override its being read-only.
  if (old) await access(file, constants.W_OK);

  const draft = join(dirname(file), `.${basename(file)}.${randomUUID()}.tmp`);
  try {
    await writeToDisk(draft, data, old && old.mode & 0o777);
    if (!replace) return await placeIfAbsent(draft, file);
    await renamePatiently(draft, file);
    return true;
  } finally {
    await rm(draft, { force: true }).catch(() => {});
  }
}
