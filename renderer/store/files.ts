// A project's files in the studio. They are part of the undo history, so a file is never changed in place.
import { fileKey, type FileChanges, type FileEntry, type ProjectFiles } from '../../shared/project/files.ts';

/** A file that may be held in another form, such as a painting in tiles. `bytes` always returns the same array. */
export interface HeldFile {
  bytes(): Uint8Array;
}

/** By `fileKey`. */
export type HeldFiles = ReadonlyMap<string, HeldFile>;

export const hold = (bytes: Uint8Array): HeldFile => ({ bytes: () => bytes });

export const holdAll = (entries: readonly FileEntry[] = []): HeldFiles =>
  new Map(entries.map(({ path, bytes }) => [fileKey(path), hold(bytes)]));

/** Asks every file for its bytes, which encodes a painting that has changed. Narrow it with `wanted`. */
export const bytesOf = (files: HeldFiles, wanted: (path: string) => boolean = () => true): ProjectFiles =>
  new Map([...files].flatMap(([path, file]) => (wanted(path) ? [[path, file.bytes()] as const] : [])));

export const sameFiles = (one: HeldFiles, other: HeldFiles): boolean =>
  one === other || (one.size === other.size && [...one].every(([path, file]) => other.get(path) === file));

/** What turns a folder that holds `kept` into one that holds `files`. */
export function changesSince(kept: HeldFiles, files: HeldFiles): FileChanges {
  const changes: FileChanges = {
    added: [],
    changed: [],
    removed: [...kept.keys()].filter((path) => !files.has(path)),
  };
  for (const [path, file] of files) {
    if (kept.get(path) !== file)
      changes[kept.has(path) ? 'changed' : 'added'].push({ path, bytes: file.bytes() });
  }
  return changes;
}
