import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import type { FileStamps } from '../../shared/project/files.ts';
import { confine } from './confine.ts';

/** Goes by content, as copying, syncing and version control change a file's date and nothing else. */
export const stampOf = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

/** Reads a file's stamp, or null if there is no such file to read. */
type Stamper = (folder: string, path: string) => Promise<string | null>;

/** A file written as lately as this may be written again within one tick of its disk's clock. */
const SETTLED_MS = 2500;

/** It reads a file again only if the disk says that it was touched. */
export function createStamper(): Stamper {
  const known = new Map<string, { marks: string; stamp: string }>();
  return async (folder, path) => {
    const place = await confine(folder, path);
    const found = place.ok ? await stat(place.value).catch(() => null) : null;
    if (!place.ok || !found?.isFile()) return null;
    const marks = [found.ino, found.size, found.mtimeMs, found.ctimeMs].join();
    const last = known.get(place.value);
    if (last?.marks === marks) return last.stamp;
    const stamp = await readFile(place.value).then(stampOf, () => null);
    if (stamp !== null && Math.abs(Date.now() - found.ctimeMs) > SETTLED_MS) {
      known.set(place.value, { marks, stamp });
    }
    return stamp;
  };
}

/** The files that are no longer as they were stamped, or have gone. */
export async function changedFiles(folder: string, stamps: FileStamps, stamper: Stamper): Promise<string[]> {
  const changed: string[] = [];
  for (const { path, stamp } of stamps) if ((await stamper(folder, path)) !== stamp) changed.push(path);
  return changed;
}
